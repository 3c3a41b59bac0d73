//! The XDi's lists of headlines, labels and units (section 6 of its manual).

use anyhow::{Result, bail};
use serde_json::json;

use super::client::{Unit, Write, closed_text, outline, read, unlocked, write_protected};
use crate::exchange::{Exchange, Plan, Printout};
use crate::model::Value;
use crate::protocols::canopen::object::{Address, before_zero};
use crate::protocols::canopen::sdo::client::{Client, Mode, read_request};
use crate::protocols::canopen::standard::VENDOR;
use crate::support::escape;
use crate::support::failure::Failure;

/// Each kind of text, the index before its first list, and how many lists there are.
pub const LISTS: [(&str, u16, u8); 3] =
    [("headline", 0x4100, 15), ("label", 0x4110, 31), ("unit", 0x4130, 31)];

// The sub-indexes of a list.
const SELECTED_LINE: u8 = 0x01;
const MAX_CHARACTERS: u8 = 0x02;

const NO_LINE: u8 = 0;
const MAX_LINES: u8 = 32;

/// The lines that come with the indicator, or those that the user has written.
#[derive(Clone, Copy)]
struct Lines {
    name: &'static str,
    /// The sub-indexes of their count, and before their first.
    count: u8,
    before: u8,
}

const FIXED: Lines = Lines { name: "fixed", count: 0x03, before: 0x10 };
const CUSTOM: Lines = Lines { name: "custom", count: 0x04, before: 0x30 };

impl Lines {
    /// Those that a sub-index is one of, and which.
    fn of(sub: u8) -> Option<(Lines, u8)> {
        let lines = [CUSTOM, FIXED].into_iter().find(|lines| sub > lines.before)?;
        Some((lines, sub - lines.before)).filter(|&(_, line)| line <= MAX_LINES)
    }
}

/// As in "headline 1". `None` if the index is no list.
fn list_name(index: u16) -> Option<String> {
    let (kind, before, _) = LISTS
        .iter()
        .find(|&&(_, before, count)| (before + 1..=before + u16::from(count)).contains(&index))?;
    Some(format!("{kind} {}", index - before))
}

pub fn is_selection(address: Address) -> bool {
    address.sub == SELECTED_LINE && list_name(address.index).is_some()
}

/// Whether it is a line beyond the count. `held` gives the value of another sub-index of its list.
pub fn is_unused_line(address: Address, held: impl Fn(u8) -> Option<u32>) -> bool {
    let line = Lines::of(address.sub).filter(|_| list_name(address.index).is_some());
    line.is_some_and(|(lines, line)| held(lines.count).is_some_and(|count| line > count as u8))
}

async fn read_line(client: &mut Client<'_>, address: Address) -> Result<String> {
    Ok(Value::text(before_zero(&client.read(address, Mode::Plain).await?)).to_string())
}

/// A plan whose question says what the list is to show and what it shows now. `more` adds to that.
fn plan(
    unit: Unit,
    index: u16,
    exchange: Exchange,
    change: String,
    more: impl AsyncFnOnce(&mut Client<'_>) -> Result<Vec<String>> + 'static,
) -> Plan {
    let detail = format!("{} will show {change}", list_name(index).unwrap_or_default());
    Plan::from(exchange).showing(Vec::new()).detailing(detail).previewing(async move |session| {
        let mut client = unit.open(session).await?;
        let sub = read(&mut client, Address::new(index, SELECTED_LINE)).await? as u8;
        let now = match Lines::of(sub) {
            Some((lines, line)) => format!(
                "{} line {line}, \"{}\"",
                lines.name,
                read_line(&mut client, Address::new(index, sub)).await?
            ),
            None => "nothing".to_owned(),
        };
        Ok([vec![format!("it now shows {now}")], more(&mut client).await?].concat())
    })
}

pub fn hide(unit: Unit, index: u16) -> Plan {
    let exchange =
        write_protected(unit, vec![Write(Address::new(index, SELECTED_LINE), vec![NO_LINE])]).exchange;
    plan(unit, index, exchange, "nothing".to_owned(), async |_| Ok(Vec::new()))
}

pub fn list(node: u8, index: u16) -> Plan {
    let at = move |sub| Address::new(index, sub);
    let frames = [VENDOR, at(SELECTED_LINE), at(FIXED.count), at(CUSTOM.count)]
        .map(|address| read_request(node, address));
    Printout::plan(frames.into(), async move |session, printout| {
        let mut client = Unit { node, allows_other_department: true }.open(session).await?;
        let (selected, mut is_any_shown) = (read(&mut client, at(SELECTED_LINE)).await?, false);
        for lines in [FIXED, CUSTOM] {
            for line in 1..=(read(&mut client, at(lines.count)).await? as u8).min(MAX_LINES) {
                let text = read_line(&mut client, at(lines.before + line)).await?;
                let is_shown = selected == u32::from(lines.before + line);
                let mark = if is_shown { "shown" } else { "" };
                printout.text +=
                    &format!("{:6} {line:2}  {mark:5}  {}\n", lines.name, escape::terminal(&text));
                printout.json += &format!(
                    "{}\n",
                    json!({"kind": lines.name, "line": line, "shown": is_shown, "text": text})
                );
                is_any_shown |= is_shown;
            }
        }
        if !is_any_shown {
            session.note("no line of this list is shown");
        }
        Ok(())
    })
}

/// Shows a line, counted from 1, of the list at `index`.
pub fn select_line(unit: Unit, index: u16, line: u8, is_custom: bool) -> Plan {
    let (node, lines) = (unit.node, if is_custom { CUSTOM } else { FIXED });
    let count = Address::new(index, lines.count);
    let select = Write(Address::new(index, SELECTED_LINE), vec![lines.before + line]);
    let exchange =
        Exchange::new(outline(node, &[VENDOR, count], [select.frame(node)]), async move |session| {
            // The XDi leaves this check to the controller.
            let lines = read(&mut unit.open(session).await?, count).await?;
            if u32::from(line) > lines {
                bail!(Failure::usage(format!(
                    "there is no line {line}: the list has {lines}; nothing was written"
                )));
            }
            unlocked(session, node, async |client| select.apply(client).await).await
        });
    plan(unit, index, exchange, format!("{} line {line}", lines.name), async move |client| {
        let text = read_line(client, Address::new(index, lines.before + line)).await?;
        Ok(vec![format!("{} line {line} is \"{text}\"", lines.name)])
    })
}

/// Writes a custom line of the list at `index`, offers it in the menu, and shows it. `None` is the next free line.
pub fn write_line(unit: Unit, index: u16, line: Option<u8>, text: String) -> Plan {
    let place = line.map_or("the next free custom line".to_owned(), |line| format!("custom line {line}"));
    let change = format!("\"{text}\", which goes into {place}");
    let (node, at) = (unit.node, move |sub| Address::new(index, sub));
    let (limit, count, characters) = (at(MAX_CHARACTERS), at(CUSTOM.count), text.chars().count());
    let writes = move |line| {
        [
            Write(at(CUSTOM.before + line), closed_text(text.as_bytes())),
            Write(at(SELECTED_LINE), vec![CUSTOM.before + line]),
        ]
    };
    let frames = line.into_iter().flat_map(&writes).map(|write| write.frame(node));
    let exchange = Exchange::new(outline(node, &[VENDOR, limit, count], frames), async move |session| {
        let mut client = unit.open(session).await?;
        let (limit, lines) = (read(&mut client, limit).await?, read(&mut client, count).await?);
        let line = line.map_or(lines + 1, u32::from);
        if characters > limit as usize {
            bail!(Failure::usage(format!("this list takes {limit} characters at most; nothing was written")));
        } else if line > MAX_LINES.into() {
            bail!(
                Failure::failed("every custom line is in use; nothing was written")
                    .hint("choose one with --line")
            );
        } else if line > lines + 1 {
            bail!(Failure::usage(format!("the next free custom line is {}; nothing was written", lines + 1)));
        }
        let [place, select] = writes(line as u8);
        unlocked(session, node, async |client| {
            place.apply(client).await?;
            if line > lines {
                Write(count, vec![line as u8]).apply(client).await?;
            }
            select.apply(client).await
        })
        .await
    });
    plan(unit, index, exchange, change, async move |client| {
        let lines = read(client, count).await? as u8;
        let free = (lines < MAX_LINES).then(|| lines + 1);
        Ok(match line {
            Some(line) if line <= lines => {
                let old = read_line(client, at(CUSTOM.before + line)).await?;
                let offer = free.map(|free| {
                    format!("to keep that, answer no and add --next-free, which writes line {free}")
                });
                [format!("this overwrites \"{old}\"")].into_iter().chain(offer).collect()
            }
            _ => Vec::from_iter(free.map(|free| format!("the next free custom line is {free}"))),
        })
    })
}

#[cfg(test)]
mod tests {
    use std::time::Duration;

    use super::*;
    use crate::engine::classify::{Classifier, Hints};
    use crate::exchange::Session;
    use crate::io::bus::{Demo, Port};
    use crate::protocols::canopen::xdi::simulated::FAMILY;

    #[tokio::test(start_paused = true)]
    async fn the_question_names_the_line_that_is_overwritten_and_offers_a_free_one() {
        let (port, classifier) = (Port::Demo(Demo::of(&[FAMILY])), Classifier::new(Hints::default()));
        let mut session = Session::new(port, classifier, "XDi 6".into(), Duration::from_secs(1)).unwrap();
        let unit = Unit { node: 6, allows_other_department: false };
        let write = |text: &str| write_line(unit, 0x4101, Some(1), text.to_owned());
        write("RUDDER").exchange.run(&mut session).await.unwrap();
        assert_eq!(
            write("PITCH").preview.unwrap()(&mut session).await.unwrap(),
            [
                "it now shows custom line 1, \"RUDDER\"",
                "this overwrites \"RUDDER\"",
                "to keep that, answer no and add --next-free, which writes line 2",
            ]
        );
    }
}
