//! Numbers and durations as users type them.

use std::time::Duration;

/// Long enough for any run, and short enough to add to any clock.
const LONGEST_SECONDS: f64 = 10.0 * 365.0 * 86_400.0;

/// Decimal, or hex after `0x`.
pub fn integer<T: TryFrom<i128>>(text: &str) -> Result<T, String> {
    let (sign, magnitude) = text.strip_prefix('-').map_or((1, text), |rest| (-1, rest));
    let parsed = match magnitude.strip_prefix("0x").or_else(|| magnitude.strip_prefix("0X")) {
        Some(digits) => u64::from_str_radix(digits, 16),
        None => magnitude.parse(),
    };
    match parsed {
        Ok(number) => T::try_from(sign * i128::from(number)).map_err(|_| format!("{text} is out of range")),
        Err(_)
            if text.contains(|c: char| c.is_ascii_alphabetic()) && u64::from_str_radix(text, 16).is_ok() =>
        {
            Err(format!("'{text}' is not a decimal number; for hex write 0x{text}"))
        }
        Err(_) => Err(format!("'{text}' is not a whole number")),
    }
}

/// `1.5`, `1.5s`, `200ms`, `2m`, `1h` or `2d`. A bare number is seconds.
pub fn duration(text: &str) -> Result<Duration, String> {
    let units =
        [("ms", 0.001), ("min", 60.0), ("s", 1.0), ("m", 60.0), ("h", 3600.0), ("d", 86_400.0), ("", 1.0)];
    let seconds = units
        .iter()
        .find_map(|(unit, factor)| Some(text.strip_suffix(unit)?.trim().parse::<f64>().ok()? * factor));
    seconds
        .filter(|seconds| (0.0..=LONGEST_SECONDS).contains(seconds))
        .map(|seconds| Duration::from_nanos((seconds * 1e9).round() as u64))
        .ok_or_else(|| format!("'{text}' is not a duration; write 200ms, 5s, 2m or 1h"))
}

/// Bits per second: `250000`, `250k` or `1M`.
pub fn bitrate(text: &str) -> Result<u32, String> {
    let units = [("k", 1e3), ("K", 1e3), ("M", 1e6), ("", 1.0)];
    let rate =
        units.iter().find_map(|(unit, factor)| Some(text.strip_suffix(unit)?.parse::<f64>().ok()? * factor));
    rate.filter(|rate| (1e3..=2e7).contains(rate))
        .map(|rate| rate.round() as u32)
        .ok_or_else(|| format!("'{text}' is not a bit rate; write 250000, 250k or 1M"))
}

/// `30.1 s`, `53 min 27 s`, `13 d 20 h`
pub fn spoken(time: Duration) -> String {
    match time.as_secs() {
        0..180 => format!("{:.1} s", time.as_secs_f64()),
        seconds @ 180..3600 => format!("{} min {} s", seconds / 60, seconds % 60),
        seconds @ 3600..86_400 => format!("{} h {} min", seconds / 3600, seconds % 3600 / 60),
        seconds => format!("{} d {} h", seconds / 86_400, seconds % 86_400 / 3600),
    }
}

/// A time of at least 1 ms.
pub fn positive_duration(text: &str) -> Result<Duration, String> {
    let duration = duration(text)?;
    if duration < Duration::from_millis(1) {
        Err("the shortest time is 1ms".to_owned())
    } else {
        Ok(duration)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn integers_are_decimal_unless_marked() {
        assert_eq!(integer("0x80"), Ok(128u8));
        assert_eq!(integer("-12"), Ok(-12i8));
        assert_eq!(integer::<u8>("256").unwrap_err(), "256 is out of range");
        assert_eq!(integer::<u8>("7F").unwrap_err(), "'7F' is not a decimal number; for hex write 0x7F");
    }

    #[test]
    fn durations_and_rates_take_units() {
        assert_eq!(duration("200ms"), Ok(Duration::from_millis(200)));
        assert_eq!(duration("1.5"), Ok(Duration::from_millis(1500)));
        assert_eq!(duration("2m"), Ok(Duration::from_secs(120)));
        assert!(["-1", "nan", "inf", "1e30", "soon"].iter().all(|text| duration(text).is_err()));
        assert_eq!(bitrate("250k"), Ok(250_000));
        assert!(bitrate("250").is_err());
    }
}
