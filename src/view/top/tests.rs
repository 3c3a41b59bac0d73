//! Literal frames and keys in, screens out.

use std::time::Duration;

use insta::assert_snapshot;
use proptest::prelude::*;
use proptest::sample::select;
use ratatui::Terminal;
use ratatui::backend::TestBackend;
use ratatui::buffer::{Buffer, Cell};
use ratatui::crossterm::event::KeyCode::{self, Char, Down, End, Enter, Esc, Left, Right};
use ratatui::style::{Color, Modifier};

use super::controls::{Controls, Request};
use super::feed::Progress;
use super::header::Status;
use super::model::{Model, Past};
use super::{layout, style};
use crate::can::capture::{Captured, Event, EventKind, Iface, Item, Timestamp};
use crate::engine::analysis::{Analysis, Depth, Selection};
use crate::engine::classify::{Classifier, Hints};
use crate::engine::filter::Filter;
use crate::engine::health::Health;
use crate::model::testing::seeded;

struct Bench {
    analysis: Analysis,
    past: Past,
    controls: Controls,
}

/// Before 1980, so that no time zone shows.
fn time(ms: u32) -> Timestamp {
    Timestamp(i64::from(ms) * 1_000_000)
}

impl Bench {
    fn new() -> Bench {
        Bench::with(Filter::default())
    }

    fn with(filter: Filter) -> Bench {
        let (health, past) = (Health::new(|_| Some(125_000)), Past::new(filter.clone()));
        let hints = Hints { pins: vec!["1E000000-1E04FFFF=pdu".parse().unwrap()], ..Hints::default() };
        let selection = Selection { filter, ..Selection::default() };
        let analysis = Analysis::new(Classifier::new(hints), health, selection, Depth::LatestValues);
        Bench { analysis, past, controls: Controls::default() }
    }

    /// Ten seconds of four devices and an unknown id. Half way, the CANopen node dies and a PDU rail fails.
    fn mixed() -> Bench {
        let mut bench = Bench::new();
        for step in 0..100u32 {
            let ms = step * 100;
            // 3.25 V as a big-endian float, from node 50.
            bench.at(ms, &format!("5DC#320200{step:02X}40500000"));
            // Eighths of an rpm: from 460 rpm up to 1450 rpm.
            let speed = (8 * (460 + 10 * step as u16)).swap_bytes();
            bench.at(ms, &format!("0CF00400#F07D8C{speed:04X}00F0FF"));
            // Tenths of a volt: 12.1, 12.2, 7.4 and 7.5.
            bench.at(ms, "1E000002#0079007A004A004B");
            // Bit 0 of byte 2 says that the avionics A voltage is within tolerance.
            bench.at(ms, if step < 50 { "1E040002#0000FFFF" } else { "1E040002#0000FEFF" });
            if step.is_multiple_of(5) {
                bench.at(ms, &format!("7F0#0F{:02X}7F", step / 5));
            }
            if step.is_multiple_of(5) && step < 50 {
                bench.at(ms, "705#05");
            }
        }
        bench
    }

    fn at(&mut self, ms: u32, frame: &str) -> &mut Bench {
        let bare = Captured::bare(frame.parse().unwrap());
        let captured = Captured { time: Some(time(ms)), iface: Iface::new("can0"), ..bare };
        self.past.set_wall_time(Duration::from_millis(ms.into()));
        self.take(Item::Frame(captured))
    }

    fn take(&mut self, item: Item) -> &mut Bench {
        self.analysis.run([item], |observed| self.past.observe(observed));
        self
    }

    fn press(&mut self, keys: &[KeyCode]) -> &mut Bench {
        for &key in keys {
            self.controls.press(key.into(), &Model { health: &self.analysis.health, past: &self.past });
        }
        self
    }

    fn search(&mut self, text: &str) -> &mut Bench {
        self.press(&[Char('/')]).press(&text.chars().map(Char).collect::<Vec<_>>()).press(&[Enter])
    }

    fn draw(&mut self, width: u16, height: u16) -> TestBackend {
        let status =
            Status { source: "bench.log", progress: Progress::Playing { speed: 1.0 }, is_paused: false };
        let mut terminal = Terminal::new(TestBackend::new(width, height)).unwrap();
        terminal
            .draw(|frame| {
                layout::draw(
                    frame.buffer_mut(),
                    &Model { health: &self.analysis.health, past: &self.past },
                    &mut self.controls,
                    &status,
                )
            })
            .unwrap();
        terminal.backend().clone()
    }

    /// At 80x24, having checked that it shows these texts in this order.
    #[track_caller]
    fn shows(&mut self, texts: &[&str]) -> String {
        let screen = self.draw(80, 24).to_string();
        let mut rest = screen.as_str();
        for text in texts {
            rest = rest.split_once(text).unwrap_or_else(|| panic!("no {text:?} in its place:\n{screen}")).1;
        }
        screen
    }
}

/// The cell where `text` begins.
#[track_caller]
fn cell<'a>(buffer: &'a Buffer, text: &str) -> &'a Cell {
    let spells = |cells: &&[Cell]| cells.iter().map(Cell::symbol).collect::<String>() == text;
    &buffer.content.windows(text.chars().count()).find(spells).unwrap_or_else(|| panic!("no {text:?}"))[0]
}

#[test]
fn the_table() {
    let values = ["mdiu 50", "3.25 V", "canopen 5", "stale", "12.1 V", "engine_speed 1450.0 rpm", "0F 13 7F"];
    assert_snapshot!(Bench::mixed().shows(&values));
}

#[test]
fn a_message_explained() {
    let mut bench = Bench::mixed();
    bench.search("engine_speed").press(&[Enter]);
    assert_snapshot!(bench.shows(&["j1939, confirmed", "0x2D50", "1450.0 rpm  min 460.0  max 1450.0"]));
    assert_snapshot!("wide", bench.press(&[Char('/'), Esc]).draw(132, 36));
    let narrow = bench.draw(110, 36).to_string();
    assert!(narrow.contains("min 460.0  max 1450.0"), "{narrow}");
    // Byte 2 is the actual torque, less 125.
    bench.press(&[Right]).shows(&["actual_torque: 15 %  min 15  max 15"]);
}

#[test]
fn an_unknown_id_explained() {
    let mut bench = Bench::mixed();
    assert_snapshot!(bench.press(&[End, Enter, Right]).shows(&["0001 0011", "byte 1: 19  min 0  max 19"]));
}

#[test]
fn folded_devices_still_show_their_trouble() {
    assert_snapshot!(Bench::mixed().press(&[Char('f')]).shows(&["canopen 5", "1 stale", "pdu 2", "! not"]));
}

#[test]
fn the_events() {
    let mut bench = Bench::mixed();
    bench.at(9950, "20000040#0000000000000000");
    let kind = EventKind::Dropped { count: 12 };
    bench.take(Item::Event(Event { kind, time: Some(time(9960)), iface: Iface::new("can0") }));
    bench
        .past
        .notice("bench.log:7: a line that is long enough to need a second line of the list of events".into());
    let texts =
        ["bus_off", "errors 1  drops 12", "bench.log:7", "12 frames dropped", "canopen 5 heartbeat: lost"];
    assert_snapshot!(bench.press(&[Char('e')]).shows(&texts));
}

#[test]
fn the_help() {
    assert_snapshot!(Bench::new().press(&[Char('?')]).shows(&["keys", "quit"]));
}

#[test]
fn a_small_screen() {
    assert_snapshot!(Bench::mixed().draw(44, 10));
}

#[test]
fn a_row_is_explained_with_what_the_bus_has_shown() {
    let mut bench = Bench::new();
    bench.at(0, "5DC#3202000040500000").press(&[Down, Enter]).shows(&["ain0?", "canaerospace, guess"]);
    for count in 1..50 {
        bench.at(count * 20, &format!("5DC#320200{count:02X}40500000"));
    }
    let screen = bench.shows(&["canaerospace, confirmed", "0x40500000", "3.25 V"]);
    assert!(!screen.contains("guess"), "{screen}");
}

#[test]
fn changes_faults_and_stale_rows_stand_out_with_and_without_colour() {
    let mut bench = Bench::mixed();
    let mut buffer = bench.draw(80, 24).buffer().clone();
    assert_eq!(cell(&buffer, "! not").fg, Color::Red);
    style::remove_colour(&mut buffer);
    assert!(buffer.content.iter().all(|cell| (cell.fg, cell.bg) == (Color::Reset, Color::Reset)));
    for (text, modifier) in [
        ("1450.0 rpm", Modifier::BOLD),
        ("3.25 V", Modifier::empty()),
        ("0F 13", Modifier::empty()),
        ("13 7F", Modifier::BOLD | Modifier::UNDERLINED),
        ("heartbeat", Modifier::DIM),
        ("! not", Modifier::BOLD),
        ("mdiu 50", Modifier::BOLD | Modifier::REVERSED),
    ] {
        assert_eq!(cell(&buffer, text).modifier, modifier, "{text}");
    }
    bench.past.set_wall_time(Duration::from_secs(11));
    assert_eq!(cell(bench.draw(80, 24).buffer(), "1450.0 rpm").modifier, Modifier::empty());
}

#[test]
fn changed_bytes_stand_out_in_a_payload_that_has_no_fields() {
    let screen = Bench::mixed()
        .at(9910, "18FF1000#A1B2C3D4E5F60718")
        .at(9920, "18FF1000#A1B2CCD4E5F60718")
        .draw(80, 24);
    assert_eq!(cell(screen.buffer(), "B2CC").modifier, Modifier::empty());
    assert!(cell(screen.buffer(), "CCD4").modifier.contains(Modifier::UNDERLINED));
}

#[test]
fn changed_bits_are_named_and_stand_out() {
    let mut bench = Bench::mixed();
    bench.at(9910, "1F000000#A1B2C3").at(9920, "1F000000#A1B2C7");
    bench.shows(&["A1 B2 C7  2.2=1"]);
    let screen = bench.press(&[Char('/'), Char('1'), Char('F'), Char('0'), Enter, End, Enter]).draw(80, 40);
    let is_underlined = |text| cell(screen.buffer(), text).modifier.contains(Modifier::UNDERLINED);
    assert_eq!(["0111    199", "111    199", "11    199"].map(is_underlined), [false, true, false]);
}

#[test]
fn sorting_moves_the_lines_and_the_cursor_with_them() {
    let mut bench = Bench::mixed();
    bench.press(&[Down, Char('s')]).shows(&["↓NAME", "canopen 5", "j1939", "mdiu", ">└─ ain0", "pdu"]);
    bench.press(&[Char('s')]).shows(&["↓HZ", "pdu 2", ">└─ ain0", "unknown ids", "canopen 5"]);
    bench.press(&[Char('s')]).shows(&["↓AGE", "canopen 5", ">└─ ain0"]);
}

#[test]
fn a_node_that_is_only_spoken_to_comes_last() {
    Bench::mixed().at(9950, "000#8103").shows(&[
        "canopen 5",
        "unknown ids",
        "canopen 3",
        "not heard from",
        "nmt",
    ]);
}

#[test]
fn a_search_finds_names_fields_and_ids_in_folded_devices() {
    let mut bench = Bench::mixed();
    bench.press(&[Left]);
    for text in ["AIN0", "5dc", "mdiu 50", "canaero value"] {
        assert!(!bench.search(text).shows(&[">└─ ain0"]).contains("eec1"), "{text}");
    }
    bench.search("quartz").shows(&["nothing matches"]);
    bench.press(&[Esc]).shows(&["▸ mdiu 50", "eec1"]);
}

#[test]
fn q_is_a_letter_while_searching() {
    let Bench { mut controls, analysis, past } = Bench::new();
    let model = Model { health: &analysis.health, past: &past };
    let requests = [Char('/'), Char('q'), Enter, Char('q')].map(|key| controls.press(key.into(), &model));
    assert_eq!(requests, [None, None, None, Some(Request::Quit)]);
}

#[test]
fn filtered_frames_count_but_have_no_line() {
    let screen = Bench::with(Filter { nodes: vec![3], ..Filter::default() })
        .at(0, "1E040002#0000FEFF")
        .shows(&["passed the filters"]);
    assert!(!screen.contains("pdu"), "{screen}");
}

#[test]
fn text_from_the_bus_stays_text() {
    let mut bench = Bench::new();
    // An SDO read of the device name, answered with "ESC [ 2 J".
    bench.at(0, "705#05").at(10, "605#4008100000000000").at(20, "585#430810001B5B324A");
    let escaped = r#""\u{1b}[2J""#;
    bench.press(&[Enter]).shows(&["device_name", escaped]);
    assert!(bench.search("585").draw(160, 40).to_string().contains(escaped));
}

#[test]
fn a_cut_respects_wide_characters() {
    assert_eq!(style::fit("右舷機関", 6), "右舷… ");
    assert_eq!(style::fit("ain0", 4), "ain0");
}

#[test]
fn every_small_size_can_be_drawn() {
    let mut bench = Bench::mixed();
    for keys in [&[Down][..], &[Enter], &[End], &[Char('e')], &[Char('?')]] {
        bench.press(keys);
        for (width, height) in
            [0, 1, 2, 29, 30, 56, 110].into_iter().flat_map(|x| (0..14).map(move |y| (x, y)))
        {
            let screen: String =
                bench.draw(width, height).buffer().content.iter().map(Cell::symbol).collect();
            assert_eq!(screen.contains("q quit"), width > 2 && height > 1, "{screen}");
        }
    }
}

proptest! {
    #![proptest_config(seeded(48))]

    #[test]
    fn no_frames_keys_or_sizes_cause_a_panic(steps in prop::collection::vec(step(), 1..40)) {
        let (mut bench, mut ms) = (Bench::new(), 0);
        for (frame, gap, key, (width, height)) in steps {
            ms += gap;
            bench.at(ms, &frame).press(&[key]).draw(width, height);
        }
    }
}

fn step() -> impl Strategy<Value = (String, u32, KeyCode, (u16, u16))> {
    let frame =
        "(5DC|205|585|705|7F0|0CF00400|18FECA00|1E040002)#(R|([0-9A-F]{2}){0,8}|3202[0-9A-F]{12}|#0(7F){64})";
    let keys =
        vec![Down, Down, End, Enter, Enter, Esc, Left, Right, Char('/'), Char('f'), Char('s'), Char('界')];
    (frame, select(vec![0, 20, 40_000]), select(keys), (25..140u16, 6..40u16))
}
