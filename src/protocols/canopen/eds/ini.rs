//! The sections and keys of an EDS file, as written. Neither depends on case.

use std::collections::BTreeMap;

use crate::model::loading::{Flaws, clip, excerpt};

/// The sections that bear on decoding.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Title {
    /// `[2000]`
    Object(u16),
    /// `[2000sub1]`
    Member(u16, u8),
    /// `[2000Name]` and `[2000Value]`, for an array in compact form.
    Names(u16),
    Values(u16),
    Commissioning,
}

#[derive(Debug, Default)]
pub struct Section<'a> {
    pub line: usize,
    keys: Vec<(&'a str, Setting<'a>)>,
}

#[derive(Clone, Copy, Debug)]
pub struct Setting<'a> {
    pub line: usize,
    pub text: &'a str,
}

pub type Sections<'a> = BTreeMap<Title, Section<'a>>;

/// A section lists 255 members at most, and has a few keys besides.
const MAX_KEYS: usize = 300;
/// Our addition to the format: the bytes of a value that `ParameterValue` cannot spell exactly. It is written as a
/// comment, since strict readers reject a key that they do not know. Earlier releases wrote it as a key.
pub const EXACT_VALUE: &str = "ParameterBytes";
/// Their texts may be written to a node, so they are never cut short.
const VALUE_KEYS: [&str; 2] = ["ParameterValue", EXACT_VALUE];

impl<'a> Section<'a> {
    /// `None` also if the value is empty.
    pub fn get(&self, key: &str) -> Option<Setting<'a>> {
        self.find(key).filter(|setting| !setting.text.is_empty())
    }

    pub fn find(&self, key: &str) -> Option<Setting<'a>> {
        self.keys.iter().find(|(name, _)| name.eq_ignore_ascii_case(key)).map(|(_, setting)| *setting)
    }

    /// The settings whose keys are sub-indexes.
    pub fn by_sub(&self) -> impl Iterator<Item = (u8, Setting<'a>)> {
        self.keys.iter().filter_map(|(key, setting)| Some((u8::try_from(integer(key)?).ok()?, *setting)))
    }
}

/// Those that are neither empty nor comments, each with its number.
pub fn lines(text: &str) -> impl Iterator<Item = (&str, usize)> {
    text.lines().map(content).zip(1..).filter(|(text, _)| !text.is_empty() && !text.starts_with([';', '#']))
}

fn content(line: &str) -> &str {
    // A spreadsheet pads a line with separators, and quotes it if it holds one.
    let text = line.trim_end_matches([';', ',', '\t', ' ']);
    let text = text.trim_matches(|character: char| character.is_whitespace() || character == '\u{FEFF}');
    let text = if text.starts_with('"') { text.trim_matches('"').trim() } else { text };
    let is_exact_value = |rest: &&str| rest.split_once('=').is_some_and(|(key, _)| key == EXACT_VALUE);
    text.strip_prefix(';').filter(is_exact_value).unwrap_or(text)
}

pub fn parse<'a>(text: &'a str, flaws: &mut Flaws) -> Sections<'a> {
    let (mut sections, mut current) = (Sections::new(), None);
    for (text, line) in lines(text) {
        if let Some(heading) = text.strip_prefix('[') {
            current = match title(heading) {
                Ok(title) => title.map(|title| {
                    let section = sections.entry(title).or_default();
                    if section.line != 0 {
                        flaws.note(
                            line,
                            format!("{} takes the place of line {}", excerpt(text), section.line),
                        );
                    }
                    *section = Section { line, keys: Vec::new() };
                    section
                }),
                Err(cause) => {
                    flaws.note(line, format!("{} {cause}; the section is left out", excerpt(text)));
                    None
                }
            };
        } else if let Some(section) = &mut current {
            let cause = match text.split_once('=').map(|(key, value)| (key.trim(), value)) {
                Some((key, _)) if section.find(key).is_some() => "repeats a key of its section",
                Some(_) if section.keys.len() >= MAX_KEYS => "is one key too many for a section",
                Some((key, value)) => {
                    let is_value = VALUE_KEYS.iter().any(|known| known.eq_ignore_ascii_case(key));
                    let text = before_comment(if is_value { value } else { clip(value) });
                    section.keys.push((key, Setting { line, text }));
                    continue;
                }
                None => "is not KEY=VALUE",
            };
            flaws.note(line, format!("'{}' {cause}; the line is left out", excerpt(text)));
        }
    }
    sections
}

/// From the text after `[`. `None` for a section that says nothing about objects.
pub fn title(heading: &str) -> Result<Option<Title>, &'static str> {
    let name = heading.split_once(']').ok_or("has no closing bracket")?.0.trim().to_ascii_lowercase();
    let name = name.strip_prefix("0x").unwrap_or(&name);
    let (digits, rest) = name.split_at(name.bytes().take_while(u8::is_ascii_hexdigit).count().min(4));
    let Ok(index) = u16::from_str_radix(digits, 16) else { return Ok(None) };
    Ok(match rest {
        // CiA 306 spells it with one m.
        "vicecomissioning" | "vicecommissioning" => Some(Title::Commissioning),
        "" => Some(Title::Object(index)),
        "name" => Some(Title::Names(index)),
        "value" => Some(Title::Values(index)),
        "denotation" | "objectlinks" => None,
        _ => match rest.strip_prefix("sub").map(|sub| u8::from_str_radix(sub, 16)) {
            Some(Ok(sub)) => Some(Title::Member(index, sub)),
            _ if name.starts_with(|first: char| first.is_ascii_digit()) => {
                return Err("is no index and sub-index");
            }
            _ => None,
        },
    })
}

fn before_comment(value: &str) -> &str {
    let is_comment = |&(at, _): &(usize, &str)| at == 0 || value[..at].ends_with(char::is_whitespace);
    value[..value.match_indices(';').find(is_comment).map_or(value.len(), |(at, _)| at)].trim()
}

/// Decimal, hex after `0x`, or octal after `0`, as CiA 306 has it.
pub fn integer(text: &str) -> Option<u32> {
    wide_integer(text)?.try_into().ok()
}

pub fn wide_integer(text: &str) -> Option<u64> {
    let text = text.split(';').next()?.trim();
    match text.as_bytes() {
        [b'0', b'x' | b'X', ..] => u64::from_str_radix(&text[2..], 16).ok(),
        [b'0', _, ..] => u64::from_str_radix(text, 8).ok(),
        _ => text.parse().ok(),
    }
}

/// A sum of integers and `$NODEID`.
pub fn formula(text: &str, node: u8) -> Option<u32> {
    let term = |term: &str| {
        if term.trim().eq_ignore_ascii_case("$NODEID") { Some(node.into()) } else { integer(term) }
    };
    text.split(';').next()?.split('+').try_fold(0u32, |sum, text| sum.checked_add(term(text)?))
}
