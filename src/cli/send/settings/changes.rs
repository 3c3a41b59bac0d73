//! Where a file and a unit differ, and the commands that make the unit as the file says.

use anyhow::{Result, bail};
use serde_json::json;

use super::Unit;
use crate::can::frame::Frame;
use crate::exchange::guard::Concern;
use crate::exchange::settings::{Setting, store};
use crate::exchange::{Printout, Session};
use crate::model::Value;
use crate::support::failure::{Exit, Failure};
use crate::view;

pub struct Difference<'a> {
    setting: &'a Setting,
    expected: &'a Value,
    found: &'a Value,
}

pub fn between<'a>(unit: &'a Unit, expected: &'a [Value], found: &'a [Value]) -> Vec<Difference<'a>> {
    let all = unit.settings.all().zip(expected).zip(found);
    let differing = all.filter(|((_, expected), found)| expected != found);
    differing.map(|((setting, expected), found)| Difference { setting, expected, found }).collect()
}

/// `headings` name where the expected and the found values are from.
pub fn printout(differences: &[Difference], [expected, found]: [&str; 2]) -> Printout {
    if differences.is_empty() {
        return Printout::default();
    }
    let mut rows = vec![["setting", expected, found].map(str::to_owned)];
    let mut json = String::new();
    for Difference { setting, expected, found } in differences {
        rows.push([setting.name.clone(), setting.spell(expected), setting.spell(found)]);
        let mut record =
            json!({ "setting": setting.name, "expected": to_json(expected), "found": to_json(found) });
        if let Some(field) = setting.number().filter(|field| !field.unit.is_empty()) {
            record["unit"] = field.unit.into();
        }
        json += &format!("{record}\n");
    }
    Printout { text: view::align(rows).join("\n") + "\n", json }
}

fn to_json(value: &Value) -> serde_json::Value {
    match value {
        Value::List(flags) => flags.iter().map(Value::to_string).collect(),
        Value::Hex { number, .. } => json!(number),
        number => number.to_string().parse().unwrap_or_default(),
    }
}

/// The closing remark, or the failure that says that settings differ.
pub fn verdict(differing: usize, compared: usize) -> Result<String> {
    match differing {
        0 => Ok(format!("no setting differs; {compared} were compared")),
        1 => bail!(Failure::new(Exit::CheckFailed, format!("1 of {compared} settings differs"))),
        _ => bail!(Failure::new(Exit::CheckFailed, format!("{differing} of {compared} settings differ"))),
    }
}

impl Difference<'_> {
    /// `None` for what is set on the unit itself.
    fn command(&self) -> Result<Option<Frame>, Failure> {
        let Difference { setting, expected, .. } = self;
        setting.write.as_ref().map(|write| write(expected)).transpose().map_err(|refusal| {
            let message =
                format!("{} cannot be {}; nothing was changed", setting.name, setting.spell(expected));
            Failure::usage(message).with_hints(refusal.hints)
        })
    }
}

/// What the user should know before the differences are written.
pub fn concerns(unit: &Unit, differences: &[Difference]) -> Result<Vec<Concern>> {
    let mut concerns = Vec::new();
    for difference @ Difference { setting, expected, found } in differences {
        if difference.command()?.is_some() {
            let (name, old, new) = (&setting.name, setting.spell(found), setting.spell(expected));
            concerns.push(Concern::Detail(format!("{name} from {old} to {new}")));
            concerns.extend(
                setting.alarm.as_ref().and_then(|alarm| alarm(found, expected)).map(Concern::Warning),
            );
        }
    }
    if let Some(caution) = unit.kind.caution.filter(|_| !concerns.is_empty()) {
        concerns.push(Concern::Warning(caution.to_owned()));
    }
    Ok(concerns)
}

/// Writes what differs, reads it all back, and returns how many settings it wrote.
pub async fn restore(
    unit: &Unit,
    expected: &[Value],
    session: &mut Session,
    table: &mut Printout,
) -> Result<usize> {
    let before = unit.read(session).await?;
    let (writable, fixed): (Vec<_>, Vec<_>) = between(unit, expected, &before)
        .into_iter()
        .partition(|difference| difference.setting.write.is_some());
    for Difference { setting, expected, found } in fixed {
        session.warn(format!(
            "{} is {found}, not {expected}, and can only be set on the unit itself",
            setting.name
        ));
    }
    let commands = writable.iter().map(Difference::command).collect::<Result<Vec<_>, _>>()?;
    for (command, sent) in commands.iter().flatten().zip(1..) {
        *table = printout(&writable[..sent], ["written", "before"]);
        store(session, command).await?;
    }
    if !writable.is_empty() {
        let after = unit.read(session).await?;
        let kept: Vec<_> = between(unit, expected, &after)
            .iter()
            .filter(|difference| difference.setting.write.is_some())
            .map(|Difference { setting, found, .. }| {
                format!("{} reads back as {}", setting.name, setting.spell(found))
            })
            .collect();
        if !kept.is_empty() {
            bail!(session.refusal(kept.join(", ")));
        }
    }
    Ok(writable.len())
}
