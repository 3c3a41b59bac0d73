//! The page of `report`: one HTML file with its style, its script and its data inside.
//!
//! Text from a bus or a file reaches the page only through `maud`, which escapes it, or as JSON that the
//! script puts into text nodes.

mod charts;
mod comparison;
mod inventory;
mod reading;
mod verdict;

use maud::{DOCTYPE, Markup, PreEscaped, html};
pub use verdict::verdict;

use crate::engine::classify::Classifier;
use crate::engine::compare::Comparison;
use crate::engine::coverage::Coverage;
use crate::engine::health::{Finding, Health, Inventory};
use crate::engine::plots::{Plot, Plots};
use crate::support::text::counted;
use crate::support::{escape, number};

/// The page may load nothing, whatever a later change lets into it.
const POLICY: &str = "default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline'";

/// In bytes, so that it can be mailed.
const MAX_SIZE: usize = 4_800_000;
const STYLE: &str = include_str!("page.css");
const SCRIPT: &str = include_str!("page.js");

pub struct Page<'a> {
    pub title: &'a str,
    pub health: &'a Health,
    pub inventories: &'a [Inventory<'a>],
    /// Of all buses, the gravest first.
    pub findings: &'a [&'a Finding],
    pub classifier: &'a Classifier,
    pub recorded: &'a Plots,
    pub plots: &'a [Plot<'a>],
    /// Fields that could have been plotted too.
    pub more_plots: usize,
    pub coverage: &'a Coverage,
    pub is_live: bool,
    pub comparison: Option<&'a Comparison>,
}

pub fn html(page: &Page) -> String {
    let title = escape::terminal(page.title);
    let main = html! {
        @if let Some(differences) = page.comparison { (comparison::section(differences)) }
        (verdict::section(page)) (charts::section(page)) (inventory::section(page))
    };
    let data = charts::data(page, MAX_SIZE.saturating_sub(main.0.len() + STYLE.len() + SCRIPT.len()));
    let markup = html! {
        (DOCTYPE)
        html lang="en" {
            head {
                meta charset="utf-8";
                meta name="viewport" content="width=device-width, initial-scale=1";
                meta http-equiv="Content-Security-Policy" content=(POLICY);
                title { "CAN bus report: " (title) }
                style { (PreEscaped(STYLE)) }
            }
            body {
                header { p.kicker { "CAN bus report" } h1 { (title) } (facts(page)) }
                main { (main) }
                footer { "Made with canscope " (env!("CARGO_PKG_VERSION")) "." }
                script #data type="application/json" { (PreEscaped(data)) }
                script { (PreEscaped(SCRIPT)) }
            }
        }
    };
    markup.into_string()
}

fn facts(page: &Page) -> Markup {
    let frames: u64 = page.inventories.iter().map(|inventory| inventory.bus.frames).sum();
    let devices: usize = page.inventories.iter().map(|inventory| inventory.devices.len()).sum();
    let mut facts = Vec::new();
    if let Some(start) = page.coverage.start.map(|start| start.stamp) {
        if start.has_date() {
            let minutes = charts::utc_offset(start) / 60;
            let (sign, hours, minutes) =
                (if minutes < 0 { '-' } else { '+' }, minutes.abs() / 60, minutes.abs() % 60);
            facts.push(format!(
                "{} (UTC{sign}{hours:02}:{minutes:02})",
                start.to_local().split('.').next().unwrap_or_default()
            ));
        }
        facts.push(number::spoken(page.health.now()));
    }
    facts.extend([counted(frames, "frame"), counted(devices, "device")]);
    html! { p.facts { (facts.join(" · ")) } }
}
