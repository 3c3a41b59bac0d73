//! How the names of a file's objects are spelled in records.

use unicode_normalization::UnicodeNormalization;
use unicode_normalization::char::is_combining_mark;

/// Letters and digits in lower case, with one `_` for whatever stands between them.
pub fn snake_case(name: &str) -> String {
    // macOS and some editors save an accent as a character of its own, after its letter.
    let name: String = name.nfc().collect();
    let is_break = |character: char| !character.is_alphanumeric() && !is_combining_mark(character);
    let words = name.split(is_break).filter(|word| word.contains(char::is_alphanumeric));
    words.collect::<Vec<_>>().join("_").to_lowercase()
}

/// Members have names like "Channel 1", so their object's goes in front, unless they repeat it.
pub fn of_member(object: &str, member: &str) -> String {
    match member.strip_prefix(object) {
        Some(rest) if object.is_empty() || rest.is_empty() || rest.starts_with('_') => member.to_owned(),
        _ => format!("{object}_{member}"),
    }
}
