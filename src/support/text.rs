//! Cutting text to a length, numbering its lines, and wording names and counts.

use std::fmt::Display;

/// At most `max_len` bytes of it, in whole characters.
pub fn cut(text: &str, max_len: usize) -> &str {
    let end = (0..=max_len.min(text.len())).rfind(|&end| text.is_char_boundary(end));
    &text[..end.unwrap_or(0)]
}

/// The line that a byte is on, from 1.
pub fn line_number(text: &str, offset: usize) -> usize {
    1 + text.bytes().take(offset).filter(|&byte| byte == b'\n').count()
}

/// `Akron Brass` for `akron_brass`.
pub fn title(name: &str) -> String {
    let capitalised = |word: &str| {
        let mut letters = word.chars();
        letters.next().into_iter().flat_map(char::to_uppercase).chain(letters).collect::<String>()
    };
    name.split('_').map(capitalised).collect::<Vec<_>>().join(" ")
}

/// `1 frame`, `2 frames`.
pub fn counted<N: Display + PartialEq + From<u8>>(count: N, noun: &str) -> String {
    format!("{count} {noun}{}", if count == N::from(1) { "" } else { "s" })
}
