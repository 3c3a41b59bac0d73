//! For a person.

use std::fmt::Write;

use super::{field, heading, name, remark, rounded};
use crate::engine::discover::{Difference, Kind, MIN_FRAMES, Message, Side, Subject, Summary};
use crate::model::ProtocolId;
use crate::support::text::counted;
use crate::view::palette::{Ink, Palette};
use crate::view::{align, bit_grid, explain};

/// More differences than this are only counted.
const MAX_DIFFERENCES: usize = 30;

pub fn messages(messages: &[Message], palette: &Palette) -> String {
    let has_buses = messages.iter().any(|message| message.key.iface != messages[0].key.iface);
    let mut out = String::new();
    let (rare, shown): (Vec<_>, Vec<_>) =
        messages.iter().partition(|message| message.key.carried.is_some() && !message.has_enough_frames());
    for message in shown {
        let _ = writeln!(
            out,
            "{}  {}",
            palette.painted(Ink::Bold, name(&message.key, &message.record, has_buses)),
            facts(message)
        );
        write_bits(&mut out, message);
        write_signals(&mut out, message, palette);
        out.push('\n');
    }
    if !rare.is_empty() {
        let kinds = counted(rare.len(), "kind");
        let _ = writeln!(
            out,
            "{kinds} of transfer or reply came fewer than {MIN_FRAMES} times; --json lists them"
        );
    }
    let signals = messages.iter().map(|message| message.signals.len()).sum::<usize>();
    let _ =
        writeln!(out, "{} in {}", counted(signals, "signal"), counted(messages.len(), "unexplained message"));
    let key = "bits run from 7 to 0 in each byte: 0 and 1 are constant, a letter is a signal, = in your DBC file, * multiplexed, ~ noise, ? cannot tell";
    if !messages.is_empty() {
        let _ = writeln!(out, "{}", palette.painted(Ink::Dim, key));
    }
    out
}

fn facts(message: &Message) -> String {
    let mut facts = Vec::new();
    if message.record.protocol != ProtocolId::UNKNOWN && message.key.carried.is_none() {
        facts.push(heading(&message.record));
    }
    facts.push(counted(message.key.len, "byte"));
    if message.payload.len() < message.key.len {
        facts.push(format!("the first {} analysed", message.payload.len()));
    }
    facts.push(counted(message.frames, if message.key.carried.is_some() { "payload" } else { "frame" }));
    if (message.sampled as u64) < message.frames {
        facts.push(format!("{} sampled", message.sampled));
    }
    if let Some(period) = message.period {
        let time = if period < 0.9995 {
            format!("{} ms", rounded(period * 1000.0, 3))
        } else {
            format!("{} s", rounded(period, 3))
        };
        facts.push(if message.is_regular {
            format!("every {time}")
        } else {
            format!("{time} apart on average")
        });
    }
    facts.join(", ")
}

/// Stands for a signal in the picture of the bits.
fn letter(index: usize) -> char {
    char::from(b'a' + (index % 26) as u8)
}

fn write_bits(out: &mut String, message: &Message) {
    let plain = |position: usize| {
        if message.defined.as_ref().is_some_and(|defined| defined.all.has(position)) {
            '='
        } else if message.noise.has(position) && message.pages.is_empty() {
            '~'
        } else if message.undecided.has(position) && message.pages.is_empty() {
            '?'
        } else if message.moving.has(position) {
            '*'
        } else {
            char::from(b'0' + (message.payload[position / 8] >> (position % 8) & 1))
        }
    };
    let mut marks: Vec<_> = (0..8 * message.payload.len()).map(plain).collect();
    for (index, described) in message.signals.iter().enumerate() {
        let (bits, mark) =
            (described.signal.bits, if described.signal.page.is_some() { '*' } else { letter(index) });
        (0..bits.len).for_each(|bit| marks[bits.position(bit)] = mark);
    }
    let bytes: Vec<String> = marks.chunks(8).map(|byte| byte.iter().rev().collect()).collect();
    bytes.chunks(8).for_each(|line| out.extend(["  ", &line.join(" "), "\n"]));
}

fn write_signals(out: &mut String, message: &Message, palette: &Palette) {
    if !message.has_enough_frames() {
        let _ = writeln!(out, "  cannot tell: it takes {MIN_FRAMES} frames");
    } else if message.undecided.positions().next().is_some() {
        out.push_str("  cannot tell some bits from noise in so few frames\n");
    }
    if message.signals.is_empty() {
        return;
    }
    let rows = message.signals.iter().enumerate().map(|(index, described)| {
        let (signal, summary, field) = (&described.signal, &described.summary, field(&described.signal));
        [
            format!("{} {}", if signal.page.is_some() { '*' } else { letter(index) }, signal.name()),
            explain::place(&field),
            explain::type_name(&field),
            range(summary, matches!(signal.kind, Kind::Enumeration | Kind::Multiplexer)),
            plot(&summary.plot, summary.min, summary.max),
            signal.certainty.name().to_owned(),
            remark(described),
        ]
    });
    let titles = ["  signal", "bytes", "type", "range", "plot", "certainty", ""].map(str::to_owned);
    write_table(out, "  ", align([titles].into_iter().chain(rows).collect()), palette);
}

fn write_table(out: &mut String, indent: &str, lines: Vec<String>, palette: &Palette) {
    for (index, line) in lines.into_iter().enumerate() {
        let _ = writeln!(out, "{indent}{}", if index == 0 { palette.painted(Ink::Dim, line) } else { line });
    }
}

fn range(summary: &Summary, lists_values: bool) -> String {
    if summary.min == summary.max || lists_values && !summary.values.is_empty() {
        return summary.values.iter().map(i64::to_string).collect::<Vec<_>>().join(",");
    }
    format!("{}..{}", summary.min, summary.max)
}

fn plot(values: &[i64], min: i64, max: i64) -> String {
    const BARS: [char; 8] = ['▁', '▂', '▃', '▄', '▅', '▆', '▇', '█'];
    let span = (max - min).max(1);
    values.iter().map(|value| BARS[(((value - min) * 7 + span / 2) / span).clamp(0, 7) as usize]).collect()
}

/// `titles` name the two recordings.
pub fn differences(differences: &[Difference], titles: [&str; 2], palette: &Palette) -> String {
    if differences.is_empty() {
        return "nothing behaves differently in the unexplained frames, apart from counters, checksums and noise\n\
                for decoded fields, use `canscope monitor --changes`\n".to_owned();
    }
    let has_buses = differences.iter().any(|difference| difference.key.iface != differences[0].key.iface);
    let row = |difference: &Difference| {
        let (score, id, sides) = (
            format!("{:.2}", difference.score),
            name(&difference.key, &difference.record, has_buses),
            difference.sides.each_ref(),
        );
        let Subject::Signal(signal, bits) = &difference.subject else {
            let [first, second] =
                sides.map(
                    |side| if side.frames == 0 { "absent".to_owned() } else { counted(side.frames, "frame") },
                );
            return [
                score,
                id,
                "the message".to_owned(),
                String::new(),
                first,
                second,
                String::new(),
                String::new(),
            ];
        };
        let (min, max) =
            (sides[0].summary.min.min(sides[1].summary.min), sides[0].summary.max.max(sides[1].summary.max));
        let [first, second] =
            sides.map(|side| range(&side.summary, !matches!(signal.kind, Kind::Number { .. })));
        let plots = sides.map(|side: &Side| plot(&side.summary.plot, min, max)).join(" ");
        let bits = if bits.len() < signal.bits.len.into() && bits.len() <= 4 { &bits[..] } else { &[] };
        let bits = bits.iter().map(|&position| bit_grid::bit_name(position)).collect::<Vec<_>>().join(" ");
        let bits = if bits.is_empty() { bits } else { format!("in {bits}") };
        [score, id, signal.name(), explain::place(&field(signal)), first, second, plots, bits]
    };
    let titles = ["score", "id", "signal", "bytes", titles[0], titles[1], "plots", ""].map(str::to_owned);
    let mut out = String::new();
    let rows = differences.iter().take(MAX_DIFFERENCES).map(row);
    write_table(&mut out, "", align([titles].into_iter().chain(rows).collect()), palette);
    if differences.len() > MAX_DIFFERENCES {
        let _ = writeln!(out, "and {} more, which --json lists", differences.len() - MAX_DIFFERENCES);
    }
    out
}
