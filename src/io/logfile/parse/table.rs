//! Rows under a header, also after a spreadsheet has changed the separator, the quotes or the order.

use arrayvec::ArrayVec;

use super::fields::{self, Fault, SECOND, is};

/// Enough for a CAN FD frame with a cell for each byte.
pub const MAX_CELLS: usize = 96;

/// Where the `N` columns that a format knows are.
pub struct Table<const N: usize> {
    separator: u8,
    columns: [Option<usize>; N],
}

/// One line's cells.
pub struct Cells<'a, const N: usize> {
    /// In the order of the names; empty where the column or the cell is missing.
    pub known: [&'a [u8]; N],
    /// The cells to the right of every known column.
    pub rest: ArrayVec<&'a [u8], MAX_CELLS>,
}

/// Splits a line under `table`, unless it is a header with the first `required` of `names`.
pub fn row<'a, const N: usize>(
    table: &mut Option<Table<N>>,
    names: &[&str; N],
    required: usize,
    line: &'a [u8],
) -> Result<Option<Cells<'a, N>>, Fault> {
    let may_be_header = !matches!(line, [b'0'..=b'9' | b'-', ..] | [b'"', b'0'..=b'9' | b'-', ..]);
    if may_be_header && let Some(new) = Table::from_header(names, line) {
        if new.columns.iter().take(required).any(Option::is_none) {
            return Err(Fault::Other("the header lacks a column that this format needs"));
        }
        *table = Some(new);
        return Ok(None);
    }
    let table = table.as_ref().ok_or(Fault::Foreign)?;
    let mut rest = cells(line, table.separator);
    let known = table.columns.map(|column| column.and_then(|at| rest.get(at).copied()).unwrap_or_default());
    let width = table.columns.iter().flatten().max().map_or(0, |last| last + 1);
    rest.drain(..width.min(rest.len()));
    Ok(Some(Cells { known, rest }))
}

impl<const N: usize> Table<N> {
    /// Three of the first four names make a header.
    fn from_header(names: &[&str; N], line: &[u8]) -> Option<Table<N>> {
        b",;\t|".iter().find_map(|&separator| {
            let cells = cells(line, separator);
            let position =
                |name: &str| cells.iter().position(|cell| letters(cell).eq(letters(name.as_bytes())));
            let columns = names.map(position);
            (columns.iter().take(4).flatten().count() >= 3).then_some(Table { separator, columns })
        })
    }
}

/// Makes `Arbitration ID` the same as `arbitration_id`.
fn letters(name: &[u8]) -> impl Iterator<Item = u8> {
    name.iter().filter(|byte| byte.is_ascii_alphanumeric()).map(u8::to_ascii_lowercase)
}

pub fn cells(line: &[u8], separator: u8) -> ArrayVec<&[u8], MAX_CELLS> {
    let mut is_quoted = false;
    let cells = line.split(|&byte| {
        is_quoted ^= byte == b'"';
        byte == separator && !is_quoted
    });
    cells.map(unquoted).take(MAX_CELLS).collect()
}

pub fn unquoted(cell: &[u8]) -> &[u8] {
    match cell.trim_ascii() {
        [b'"', inner @ .., b'"'] => inner.trim_ascii(),
        cell => cell,
    }
}

/// pandas writes whole numbers as `2.0` once their column has a gap, and a spreadsheet may write `2,00`
/// or `2E+00`.
pub fn without_zero_decimals(cell: &[u8]) -> &[u8] {
    let cell = cell.strip_suffix(b"E+00").or(cell.strip_suffix(b"e+00")).unwrap_or(cell);
    let digits = cell.iter().take_while(|byte| byte.is_ascii_digit()).count();
    match cell.split_at(digits) {
        (whole @ [_, ..], [b'.' | b',', zeros @ ..]) if zeros.iter().all(|&digit| digit == b'0') => whole,
        _ => cell,
    }
}

pub const ID_AS_NUMBER: Fault =
    Fault::Other("a spreadsheet has turned the id into a number; import that column as text");
pub const IDS_RESTORED: &str =
    "a spreadsheet has turned ids such as 7E0 into 7.00E+00; they were read as the 11-bit ids again";

/// Whether a cell is a number with an exponent, which no id is.
pub fn is_scientific(cell: &[u8]) -> bool {
    cell.contains(&b'+') && cell.first().is_some_and(u8::is_ascii_digit)
}

/// The 11-bit id that a spreadsheet took for a power of ten: `7.00E+08` was `7E8`.
pub fn restored_id(cell: &[u8]) -> Option<u32> {
    let (mantissa, exponent) = fields::split_once(cell, b'+')?;
    let mantissa = mantissa.strip_suffix(b"E").or(mantissa.strip_suffix(b"e"))?;
    match (fields::decimal(without_zero_decimals(mantissa))?, fields::decimal(exponent)?) {
        (high @ 1..=7u32, low @ 0..=9u32) => Some(high << 8 | 0xE0 | low),
        _ => None,
    }
}

/// A count of `unit` nanoseconds, as in `12`, `12.5`, `1e-05` or `1.700000000250000E+15`.
/// `None` for one that a spreadsheet has rounded away, as in `1.7E+15`.
pub fn time(cell: &[u8], unit: i64) -> Option<i64> {
    /// A spreadsheet that keeps this many digits has dropped only zeros.
    const EXACT_DIGITS: usize = 12;
    const MAX_DIGITS: usize = 27;
    // SavvyCAN prints a time before its start as an unsigned number of 64 bits.
    if cell.len() == 20
        && let Ok(wrapped) = str::from_utf8(cell).ok()?.parse::<u64>()
    {
        return wrapped.cast_signed().checked_mul(unit);
    }
    let (sign, text) = cell.strip_prefix(b"-").map_or((1, cell), |text| (-1, text));
    let (number, exponent) = match fields::split_once(text, b'E').or(fields::split_once(text, b'e')) {
        Some((number, exponent)) => (number, str::from_utf8(exponent).ok()?.parse::<i8>().ok()?),
        None => (text, 0),
    };
    let (whole, decimals) =
        fields::split_once(number, b'.').or(fields::split_once(number, b',')).unwrap_or((number, &[]));
    let count = whole.len() + decimals.len();
    let power = i32::from(exponent) - decimals.len() as i32;
    if !(1..=MAX_DIGITS).contains(&count) || power > 0 && count < EXACT_DIGITS {
        return None;
    }
    let append = |number: i128, digit: &u8| Some(number * 10 + i128::from(char::from(*digit).to_digit(10)?));
    let number = whole.iter().chain(decimals).try_fold(0, append)?.checked_mul(unit.into())?;
    let scale = 10i128.checked_pow(power.unsigned_abs());
    let nanos =
        if power < 0 { scale.map_or(0, |scale| number / scale) } else { number.checked_mul(scale?)? };
    let nanos = sign * i64::try_from(nanos).ok()?;
    // A float that holds a date is exact only to the microsecond.
    let is_noisy = power < 0 && nanos > 1_000_000 * SECOND;
    Some(if is_noisy { nanos.checked_add(500)? / 1000 * 1000 } else { nanos })
}

/// A spreadsheet writes these in its own language.
pub fn boolean(cell: &[u8]) -> Result<bool, Fault> {
    let cell = without_zero_decimals(cell);
    let is_any = |names: &[&str]| names.iter().any(|name| is(cell, name));
    if is_any(&["false", "0", "falsch", "faux", "falso", "onwaar"]) {
        Ok(false)
    } else if is_any(&["true", "1", "wahr", "vrai", "verdadero", "vero", "waar"]) {
        Ok(true)
    } else {
        Err(Fault::Other("a flag is neither true nor false"))
    }
}
