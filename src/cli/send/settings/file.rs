//! The TOML file of a device's settings. docs/requests.md specifies it.

use std::collections::BTreeMap;
use std::fmt::Write;
use std::ops::Range;
use std::path::Path;

use anyhow::Result;
use serde::Deserialize;
use toml::Spanned;

use super::Unit;
use crate::exchange::settings::Setting;
use crate::model::Value;
use crate::model::table::Field;
use crate::support::encoding;
use crate::support::failure::Failure;
use crate::support::text::line_number;

/// Every later release must open every earlier version.
const VERSION: u32 = 1;
const MAX_SIZE: u64 = 1 << 16;

/// The value of every setting of a unit, in the order of `Settings::all`.
pub struct Backup {
    pub unit: Unit,
    pub values: Vec<Value>,
}

#[derive(Deserialize)]
struct Outline {
    version: Option<Spanned<u32>>,
    /// A file that is cut off inside a number is still TOML, and would set 50 for 500.
    end: Option<toml::Table>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Contents {
    #[serde(rename = "version")]
    _version: u32,
    device: Spanned<String>,
    node: Spanned<u32>,
    settings: BTreeMap<Spanned<String>, toml::Value>,
    #[serde(rename = "end")]
    _end: End,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct End {}

pub fn to_toml(unit: &Unit, values: &[Value], time: jiff::civil::DateTime) -> String {
    let Unit { kind, node, settings } = unit;
    let mut text = format!(
        "# The settings of {}, read by canscope on {}.\nversion = {VERSION}\ndevice = \"{}\"\nnode = {node}\n\n[settings]\n",
        unit.name(),
        time.strftime("%F at %R"),
        kind.name,
    );
    for (setting, value) in settings.all().zip(values) {
        let literal = match value {
            Value::List(flags) => format!("{:?}", flags.iter().map(Value::to_string).collect::<Vec<_>>()),
            number => number.to_string(),
        };
        let remark = match setting.number() {
            _ if setting.write.is_none() => "  # set on the unit itself".to_owned(),
            Some(field) if !field.unit.is_empty() => format!("  # {}", field.unit),
            _ => String::new(),
        };
        let _ = writeln!(text, "{} = {literal}{remark}", setting.name);
    }
    text + "\n# This line shows that the file is whole.\n[end]\n"
}

impl Backup {
    pub fn load(path: &Path) -> Result<Backup> {
        SettingsText { path, text: &encoding::read_text(path, MAX_SIZE)? }.parse()
    }
}

struct SettingsText<'a> {
    path: &'a Path,
    text: &'a str,
}

impl SettingsText<'_> {
    fn parse(&self) -> Result<Backup> {
        let fault = |error: toml::de::Error| {
            self.fault(error.span().unwrap_or(0..0), error.message().replace('\n', "; "))
        };
        // The version comes first: a newer file's keys are not typos.
        let outline: Outline = toml::from_str(self.text).map_err(fault)?;
        if let Some(version) = outline.version.filter(|version| *version.get_ref() != VERSION) {
            let message =
                format!("this canscope reads settings of version {VERSION}, not {}", version.get_ref());
            return Err(self
                .fault(version.span(), message)
                .hint("use the release that wrote it, or a later one")
                .into());
        }
        if outline.end.is_none() {
            return Err(self
                .not_whole("has no [end] line, so it is cut short or is no file of settings-dump")
                .into());
        }
        let Contents { device, node, mut settings, .. } = toml::from_str(self.text).map_err(fault)?;
        let kind = super::kind(device.get_ref()).map_err(|failure| self.placed(device.span(), failure))?;
        let unit = Unit::new(kind, *node.get_ref()).map_err(|error| self.fault(node.span(), error))?;
        let names = || unit.settings.all().map(|setting| setting.name.as_str());
        if let Some(key) = settings.keys().find(|key| names().all(|name| name != key.get_ref())) {
            let failure = self.fault(key.span(), format!("{} has no setting {}", unit.name(), key.get_ref()));
            return Err(failure.suggest(key.get_ref(), names()).into());
        }
        let mut values = Vec::new();
        for setting in unit.settings.all() {
            let Some((key, written)) = settings.remove_entry(setting.name.as_str()) else {
                return Err(self.not_whole(&format!("lacks the setting {}", setting.name)).into());
            };
            values.push(value(setting, &written).ok_or_else(|| {
                self.fault(key.span(), format!("{} cannot be {written}", setting.name))
                    .hint(accepted(setting))
            })?);
        }
        Ok(Backup { unit, values })
    }

    fn fault(&self, span: Range<usize>, message: impl std::fmt::Display) -> Failure {
        let line = line_number(self.text, span.start);
        Failure::usage(format!("{}:{line}: {message}", self.path.display()))
    }

    fn placed(&self, span: Range<usize>, failure: Failure) -> Failure {
        self.fault(span, &failure).with_hints(failure.hints)
    }

    fn not_whole(&self, reason: &str) -> Failure {
        Failure::failed(format!("{} {reason}", self.path.display()))
            .hint("use a whole copy, or dump the settings again")
    }
}

/// The value as the device would report it. A unit may hold one beyond the manual's range, so only writing checks that.
fn value(setting: &Setting, written: &toml::Value) -> Option<Value> {
    if let Some(field) = setting.number() {
        let number = written.as_float().or(written.as_integer().map(|number| number as f64))?;
        return Some(field.value(Field { range: None, ..*field }.encode(&number.into()).ok()?));
    }
    let names = written.as_array()?.iter().map(toml::Value::as_str).collect::<Option<Vec<_>>>()?;
    let is_flag = |name: &&str| setting.fields.iter().any(|flag| flag.name == *name);
    let on = setting.fields.iter().filter(|flag| names.contains(&flag.name));
    names.iter().all(is_flag).then(|| Value::List(on.map(|flag| Value::Label(flag.name)).collect()))
}

fn accepted(setting: &Setting) -> String {
    match setting.number() {
        Some(field) => format!("it takes a number: {}", field.accepted()),
        None => format!(
            "it takes a list of {:?}",
            setting.fields.iter().map(|flag| flag.name).collect::<Vec<_>>()
        ),
    }
}
