//! Whether a file has lost its end, or a part. The format has no checksum and no last line, so this goes by what
//! the file says that it holds.

use std::collections::BTreeSet;

use super::ini::{self, Title};
use crate::model::loading::{Flaws, excerpt};

const LISTS: [&str; 3] = ["[MandatoryObjects]", "[OptionalObjects]", "[ManufacturerObjects]"];

/// What a file announces, and what it ends with.
#[derive(Default)]
struct Outline<'a> {
    /// canscope's own files are known to keep every rule.
    is_ours: bool,
    lists: usize,
    /// The indexes in the lists, each with its line.
    listed: Vec<(usize, u16)>,
    held: BTreeSet<u16>,
    last_heading: &'a str,
    /// Of the last list: `SupportedObjects`, and how many entries follow it.
    announced: Option<u32>,
    entries: u32,
}

fn is_list(heading: &str) -> bool {
    LISTS.iter().any(|list| list.eq_ignore_ascii_case(heading))
}

impl<'a> Outline<'a> {
    fn of(text: &'a str) -> Outline<'a> {
        let mut outline = Outline::default();
        for (text, line) in ini::lines(text) {
            outline.is_ours |= text.starts_with("CreatedBy=canscope ");
            if let Some(heading) = text.strip_prefix('[') {
                outline.last_heading = text;
                if is_list(text) {
                    (outline.lists, outline.announced, outline.entries) = (outline.lists + 1, None, 0);
                } else if let Ok(Some(Title::Object(index) | Title::Member(index, _))) = ini::title(heading) {
                    outline.held.insert(index);
                }
            } else if let Some((key, value)) = text.split_once('=').filter(|_| is_list(outline.last_heading))
            {
                if key.trim().eq_ignore_ascii_case("SupportedObjects") {
                    outline.announced = ini::integer(value);
                } else if let Some(index) = ini::integer(value).and_then(|index| index.try_into().ok()) {
                    outline.listed.push((line, index));
                    outline.entries += 1;
                }
            }
        }
        outline
    }
}

/// The error says what shows that the file is not whole.
pub fn check(text: &str, flaws: &mut Flaws) -> Result<(), String> {
    let outline = Outline::of(text);
    let open_line = text.rsplit('\n').next().filter(|line| !line.ends_with('\r')).unwrap_or_default().trim();
    let missing: Vec<_> = outline.listed.iter().filter(|(_, index)| !outline.held.contains(index)).collect();
    match missing[..] {
        [] => {}
        // Some makers' files have such a slip, and the DCF files made from them inherit it.
        [&(line, index)] if !outline.is_ours && open_line.is_empty() => {
            flaws.note(line, format!("0x{index:04X} is listed, and has no section"));
        }
        _ => {
            let listed = outline.listed.len();
            return Err(format!("it lists {listed} objects and holds {}", listed - missing.len()));
        }
    }
    if outline.is_ours && outline.lists < LISTS.len() {
        return Err(format!("it has {} of its 3 lists of objects", outline.lists));
    }
    if is_list(outline.last_heading) && outline.announced.is_none_or(|count| count > outline.entries) {
        return Err(format!("it ends inside {}", outline.last_heading));
    }
    check_last_object(text, &outline, open_line)
}

/// `open_line` is the last line if it has no line break.
fn check_last_object(text: &str, outline: &Outline, open_line: &str) -> Result<(), String> {
    let inside = |place: &str| Err(format!("it ends inside '{}'", excerpt(place)));
    let title = match ini::title(outline.last_heading.trim_start_matches('[')) {
        Ok(Some(title)) => title,
        Err(_) if !open_line.is_empty() => return inside(open_line),
        _ => return Ok(()),
    };
    let sections = ini::parse(text, &mut Flaws::default());
    let key = |title, key| Some(sections.get(&title)?.get(key)?.text);
    let index = match title {
        Title::Object(index) | Title::Member(index, _) => index,
        Title::Values(_) if !open_line.is_empty() => return inside(open_line),
        _ => return Ok(()),
    };

    let announced = key(Title::Object(index), "SubNumber").and_then(ini::integer).unwrap_or(0) as usize;
    let members = sections.range(Title::Member(index, 0)..=Title::Member(index, u8::MAX)).count();
    if members < announced {
        return Err(format!("its last object, 0x{index:04X}, has {members} of its {announced} members"));
    }
    // What is left of `ParameterValue=500` is a number too.
    let is_read_only = key(title, "AccessType").is_some_and(|access| !access.contains(['w', 'W']));
    let open_key = open_line.split('=').next().unwrap_or_default().trim().to_ascii_lowercase();
    if !open_key.is_empty() && "parametervalue".starts_with(&open_key) && !is_read_only {
        return inside(open_line);
    }
    // Each of our sections ends in its value, or in a comment that stands for it.
    let has_comment = text.trim_end().rsplit('\n').next().is_some_and(|line| line.starts_with(';'));
    let has_value = sections.get(&title).is_some_and(|section| section.find("ParameterValue").is_some());
    let has_type = ["DataType", "AccessType"].iter().all(|name| key(title, name).is_some())
        || key(title, "ObjectType").and_then(ini::integer) == Some(2);
    if !has_type || outline.is_ours && !has_value && !has_comment {
        return inside(outline.last_heading);
    }
    Ok(())
}
