//! Frames with times in, findings out.

use proptest::prelude::*;

use super::*;
use crate::can::capture::{Item, Timestamp};
use crate::can::frame::{Frame, Id};
use crate::engine::analysis::{Analysis, Depth, Observed, Selection};
use crate::engine::classify::{Classifier, Hints};
use crate::engine::stream::Streams;
use crate::model::testing::seeded;

pub struct Bench {
    pub analysis: Analysis,
    /// As `check` counts them: an outage by its messages.
    found: Vec<Kind>,
}

pub fn time(ms: i64) -> Timestamp {
    Timestamp(1_700_000_000_000_000_000 + ms * 1_000_000)
}

impl Bench {
    pub fn new(protocols: &[&str]) -> Bench {
        let hints = Hints {
            carried: protocols.iter().map(|name| name.parse().unwrap()).collect(),
            ..Hints::default()
        };
        let health = Health::new(|_| Some(125_000));
        let analysis = Analysis::new(Classifier::new(hints), health, Selection::default(), Depth::Findings);
        Bench { analysis, found: Vec::new() }
    }

    pub fn health(&mut self) -> &mut Health {
        &mut self.analysis.health
    }

    fn run(&mut self, item: Option<Item>) {
        self.analysis.run(item, |observed| match observed {
            Observed::Finding(finding) if matches!(finding.cause, Cause::Silence(_)) => {}
            Observed::Finding(finding) | Observed::Symptom(finding) => self.found.push(finding.cause.kind()),
            _ => {}
        });
    }

    fn take(&mut self, time: Option<Timestamp>, frame: Frame) {
        self.run(Some(Item::Frame(Captured { time, ..Captured::bare(frame) })));
    }

    pub fn at(&mut self, ms: i64, frame: &str) -> &mut Bench {
        self.take(Some(time(ms)), frame.parse().unwrap());
        self
    }

    /// `NN` in the frame becomes a counter.
    pub fn every(&mut self, period: usize, span: std::ops::Range<i64>, frame: &str) -> &mut Bench {
        for (count, ms) in span.step_by(period).enumerate() {
            self.at(ms, &frame.replace("NN", &format!("{:02X}", count as u8)));
        }
        self
    }

    /// What was found since the last call.
    pub fn until(&mut self, ms: i64) -> Vec<Kind> {
        self.analysis.pass_time(time(ms).since(self.analysis.latest().unwrap().stamp));
        self.run(None);
        std::mem::take(&mut self.found)
    }

    fn faults(&self) -> Vec<&str> {
        self.analysis
            .health
            .devices()
            .flat_map(|device| &device.faults)
            .map(|fault| fault.entry.name)
            .collect()
    }
}

/// For records that no decoder gives.
fn follow(health: &mut Health, streams: &mut Streams, frame: Frame, mut decoded: Decoded, ms: Option<u64>) {
    let at = ms.map(|ms| Moment::default().at(Duration::from_millis(ms)));
    let captured = Captured { time: at.map(|at| at.stamp), ..Captured::bare(frame) };
    streams.intern(&captured, &mut decoded);
    health.frame(&captured, &decoded, at);
}

const AIN0: &str = "5DC#320200NN40500000";

#[test]
fn rate_and_jitter_follow_the_gaps() {
    let mut bench = Bench::new(&[]);
    // Gaps of 18 and 22 ms in turn.
    for pair in 0..100 {
        bench.at(40 * pair, "7F0#00").at(40 * pair + 18, "7F0#00");
    }
    bench.at(4000, "7F0#00");
    let cadence = bench.health().rows().next().unwrap().cadence;
    assert_eq!(cadence.mean_rate(), Some(50.0));
    assert!((cadence.rate(bench.health().now()).unwrap() - 50.0).abs() < 0.5);
    assert_eq!((cadence.jitter().unwrap().as_secs_f64() * 1000.0).round(), 2.0);
    assert_eq!(cadence.rate(Duration::from_secs(14)), Some(0.1));
}

#[test]
fn the_next_deadline_moves_on_with_each_frame() {
    let mut bench = Bench::new(&[]);
    bench.every(200, 0..3001, AIN0);
    for ms in [3200, 3400, 3600] {
        // Three periods after the latest frame, to the millisecond.
        let due =
            bench.at(ms, AIN0.replace("NN", &format!("{:02X}", ms / 200)).as_str()).health().next_deadline();
        assert!(due.is_some_and(|due| (ms + 599..=ms + 601).contains(&(due.as_millis() as i64))), "{due:?}");
    }
}

#[test]
fn a_learned_period_goes_stale_once_and_recovers() {
    let mut bench = Bench::new(&[]);
    assert_eq!(bench.every(200, 0..3001, AIN0).until(3500), []);
    assert!(bench.health().next_deadline().is_some_and(|due| due.as_millis() <= 3601));
    assert_eq!(bench.until(3700), [Kind::Stale]);
    assert!(bench.health().rows().all(|row| row.is_stale));
    assert_eq!(bench.until(9000), []);
    // Only the bus as a whole is still watched.
    assert!(bench.health().next_deadline().is_some_and(|due| due.as_secs() >= 60));
    bench.at(9000, "5DC#3202001040500000");
    assert!(bench.health().rows().all(|row| !row.is_stale));
}

#[test]
fn the_manuals_timeout_wins_over_the_period() {
    // An XDi reports "data lost" after 3 s.
    let mut bench = Bench::new(&["xdi"]);
    assert_eq!(bench.every(100, 0..1001, "183#9A01").until(3900), []);
    assert_eq!(bench.until(4100), [Kind::Stale]);
}

#[test]
fn what_is_sent_on_events_or_on_request_never_goes_stale() {
    let mut canopen = Bench::new(&["canopen"]);
    canopen.every(100, 0..3000, "185#NN00").every(100, 3000..6000, "205#0100").every(
        100,
        6000..9000,
        "000#0105",
    );
    assert_eq!(canopen.until(60_000), []);

    let mut polled = Bench::new(&["j1939"]);
    for ms in (0..5000).step_by(200) {
        polled.at(ms, "18EA00F9#E5FE00").at(ms + 5, "18FEE500#1000000020000000");
    }
    assert_eq!(polled.until(60_000), []);
}

#[test]
fn an_uneven_sender_is_judged_by_its_longest_gap() {
    let mut bench = Bench::new(&[]);
    // Gaps of 580 and 20 ms in turn, the last frame at 11.98 s.
    for ms in (0..40).map(|step| step * 300 + step % 2 * 280) {
        bench.at(ms, "7F0#00");
    }
    assert_eq!((bench.until(13_500), bench.until(15_000)), (vec![], vec![Kind::Stale]));

    let mut bursts = Bench::new(&[]);
    for start in [0, 700, 9000, 9400, 31_000] {
        bursts.every(20, start..start + 200, "7F0#00");
    }
    assert_eq!(bursts.until(59_000), []);
}

#[test]
fn an_outage_teaches_nothing_but_a_slower_rhythm_is_learned() {
    let mut bench = Bench::new(&[]);
    for start in [0, 40_000, 55_000, 65_000] {
        bench.every(100, start..start + 5000, "7F0#00");
    }
    assert_eq!(bench.until(70_000), [Kind::Stale; 3]);
    assert_eq!(bench.every(5000, 75_000..200_000, "7F0#00").until(200_000), [Kind::Stale; 2]);
    assert_eq!(bench.until(220_000), [Kind::Stale]);
}

#[test]
fn a_change_of_content_or_of_topic_is_no_silence() {
    // A clock's source goes from GPS to a crystal, and a wind's reference from apparent to true.
    for (before, after) in [
        ("0DF0101C#FFF06746C022D52E", "0DF0101C#FFF56746C022D52E"),
        ("09FD0222#FF0504AE1EFAFFFF", "09FD0222#FF0504AE1EF8FFFF"),
    ] {
        let mut bench = Bench::new(&["nmea2000"]);
        assert_eq!(bench.every(500, 0..10_000, before).every(500, 10_000..20_000, after).until(20_000), []);
    }
}

#[test]
fn one_function_of_a_device_does_not_clear_the_fault_of_another() {
    let mut bench = Bench::new(&["rvc"]);
    for ms in [0, 5000, 10_000] {
        bench.at(ms, "19FECA42#454A01010001FFFF").at(ms + 100, "19FECA42#0542FFFFFFFFFFFF");
    }
    assert_eq!((bench.until(11_000), bench.faults()), (vec![Kind::Fault], vec!["red_lamp"]));
}

#[test]
fn a_steady_run_of_events_may_end() {
    for (protocol, frames) in [
        // A finger on the touch pad, a gesture, serial data, and a compass that is being calibrated.
        ("mgl", "3C0#10002000 3C0#31 403#41424344 242#0008000800080008 243#0008000800080008 244#0008"),
        ("canaerospace", "005#070100NN000003FC"),
        ("canopen", "085#0000000000000000 705#00 585#4318100178563412 585#2000000000000000"),
        ("j1939", "0C000003#01001900FFFFFFFF 18FECA00#00FF00000000FFFF 18EEFF80#0100C02800000080"),
        ("j1939", "18EAFFF9#00EE00 18E8FF00#01FFFFFFF9E5FE00 1CECFF00#200A0002FFECFE00 1CEBFF00#05FF"),
    ] {
        for frame in frames.split(' ') {
            let found = Bench::new(&[protocol]).every(100, 0..3000, frame).until(60_000);
            assert!(!found.contains(&Kind::Stale), "{frame}");
        }
    }
    let heading = Bench::new(&["mgl"]).every(50, 0..3000, "241#1027000880000800").until(60_000);
    assert_eq!(heading, [Kind::Stale]);
}

#[test]
fn a_dbc_messages_name_does_not_excuse_its_silence() {
    let (mut health, mut streams) = (Health::default(), Streams::default());
    let (protocol, message) = (ProtocolId::DBC, Some("requested_torque"));
    let decoded = Decoded { protocol, message, period: Some(100), ..Decoded::default() };
    for ms in (0..1000).step_by(100) {
        follow(&mut health, &mut streams, "100#00".parse().unwrap(), decoded.clone(), Some(ms));
    }
    health.tick(Moment::default().at(Duration::from_secs(5)));
    assert_eq!(health.findings()[0].cause.kind(), Kind::Stale);
}

#[test]
fn heartbeats_are_lost_and_nodes_reboot() {
    let mut bench = Bench::new(&[]);
    assert_eq!(bench.at(0, "705#00").every(1000, 100..4101, "705#05").until(7000), []);
    assert_eq!(bench.until(7200), [Kind::LostHeartbeat]);
    assert_eq!(bench.at(8000, "705#00").until(8000), [Kind::Reboot]);
}

#[test]
fn a_commanded_reset_or_stop_explains_itself() {
    let mut bench = Bench::new(&["canopen"]);
    for ms in (0..3000).step_by(100) {
        bench.at(ms, "705#05").at(ms, "185#0100");
    }
    assert_eq!(bench.at(3000, "000#8100").at(7000, "705#00").until(20_000), []);
    assert_eq!(bench.health().devices().next().unwrap().state_name(), Some("initialising"));

    let mut gone = Bench::new(&[]);
    assert_eq!(gone.every(100, 0..3000, "705#05").at(3000, "000#8105").until(20_000), [Kind::LostHeartbeat]);
}

#[test]
fn a_request_needs_an_answer_from_its_addressee() {
    let mut bench = Bench::new(&["canopen"]);
    bench.at(0, "605#4018100100000000").at(5, "585#4318100178563412").at(10, "606#4018100100000000");
    assert_eq!(bench.until(1200), []);
    assert_eq!(bench.until(1300), [Kind::Unanswered]);
    let devices: Vec<_> = bench.health().devices().collect();
    assert_eq!(devices.iter().map(|device| device.key.node).collect::<Vec<_>>(), [Some(5)]);
    assert_eq!(devices[0].identity[0].name, "vendor_id");
    assert_eq!(devices[0].identity[0].value.as_f64(), Some(f64::from(0x1234_5678)));

    let mut j1939 = Bench::new(&["j1939"]);
    j1939.at(0, "18EAFFF9#00EE00").at(1, "18EA00F9#E5FE00").at(9, "18E8FF00#01FFFFFFF9E5FE00");
    assert_eq!(j1939.until(5000), []);
    assert_eq!(j1939.at(5000, "18EA03F9#E5FE00").until(7000), [Kind::Unanswered]);
}

#[test]
fn two_nodes_on_one_address_are_a_conflict() {
    let mut j1939 = Bench::new(&["j1939"]);
    assert_eq!(j1939.at(0, "18EEFF80#0100C02800000080").at(9, "18EEFF80#0100C02800000080").until(10), []);
    assert_eq!(j1939.at(20, "18EEFF80#0200C02800000080").until(2000), [Kind::AddressConflict]);

    let mut bench = Bench::new(&["canaerospace"]);
    assert_eq!(bench.at(0, "12C#0102000040500000").at(10, "12C#0202000040500000").until(10), []);
    assert_eq!(bench.at(20, "12C#0102000140500000").until(20), [Kind::AddressConflict]);
}

#[test]
fn faults_are_found_once_and_stay_until_cleared() {
    let mut bench = Bench::new(&["canopen"]);
    assert_eq!(bench.every(10, 0..30, "085#0042090000000000").until(30), [Kind::Fault]);
    assert_eq!(bench.at(40, "085#0000010000000000").faults(), ["error_code", "error"]);
    assert_eq!(bench.at(50, "085#0000000000000000").faults(), [""; 0]);

    // The occurrence count rises from 1 to 2.
    let mut j1939 = Bench::new(&["j1939"]);
    j1939.at(0, "18FECA00#04FF6E000001FFFF").at(1000, "18FECA00#04FF6E000002FFFF");
    assert_eq!(j1939.until(1000), [Kind::Fault]);
    assert_eq!(j1939.faults(), ["amber_warning_lamp", "trouble_code"]);
    assert_eq!(j1939.at(2000, "18FECA00#00FF00000000FFFF").faults(), [""; 0]);
}

#[test]
fn mdiu_error_counters_may_stand_but_not_rise() {
    let mut bench = Bench::new(&[]);
    assert_eq!(bench.every(1000, 0..2001, "79E#320D00NN00030000").until(2000), []);
    assert_eq!(bench.at(3000, "79E#320D000300040000").until(3000), [Kind::RisingErrors]);
    assert_eq!(bench.at(4000, "79E#320D000400000000").until(4000), [Kind::Reboot]);
}

#[test]
fn a_corrected_reading_leaves_no_row_or_device_behind() {
    let (mut health, mut streams) = (Health::default(), Streams::default());
    for (protocol, confidence, node) in [
        (ProtocolId::UNKNOWN, None, None),
        (crate::protocols::mgl::ID, Some(crate::model::Confidence::Guess), Some(1)),
        (crate::protocols::canopen::ID, Some(crate::model::Confidence::Confirmed), Some(5)),
    ] {
        let decoded = Decoded { protocol, confidence, node, ..Decoded::default() };
        follow(&mut health, &mut streams, "205#00".parse().unwrap(), decoded, None);
    }
    assert_eq!(
        health.rows().map(|row| row.key.protocol).collect::<Vec<_>>(),
        [crate::protocols::canopen::ID]
    );
    assert_eq!(health.devices().map(|device| device.key.node).collect::<Vec<_>>(), [Some(5)]);
}

#[test]
fn error_frames_tell_the_controllers_state() {
    let mut bench = Bench::new(&[]);
    bench
        .at(0, "20000204#0020000000008000")
        .at(1, "20000020#0000000000000000")
        .at(2, "20000020#0000000000000000");
    let bus = bench.health().buses()[0].clone();
    assert_eq!((bus.frames, bus.error_frames, bus.errors["no_ack"]), (0, 3, 2));
    assert_eq!((bus.controller.unwrap().name(), bus.error_counters), ("error_passive", Some((128, 0))));
    assert_eq!(bench.health().findings().iter().map(|finding| finding.count).collect::<Vec<_>>(), [1, 2]);
}

#[test]
fn a_clock_that_steps_back_changes_nothing() {
    let mut bench = Bench::new(&[]);
    bench.every(100, 0..2000, "705#05").every(100, -60_000..-58_000, "705#05");
    assert_eq!(bench.until(-58_000), []);
    assert_eq!(bench.health().now(), Duration::from_millis(3900));
    assert_eq!(bench.until(-57_000), [Kind::LostHeartbeat]);
}

#[test]
fn lost_frames_are_not_blamed_on_their_sender() {
    let mut bench = Bench::new(&[]);
    bench.every(100, 0..2000, "705#05");
    let event =
        Event { kind: EventKind::Dropped { count: 30 }, time: Some(time(5000)), iface: Iface::default() };
    bench.run(Some(Item::Event(event)));
    assert_eq!(bench.at(5000, "705#05").until(5100), [Kind::LostFrames]);
    assert_eq!(bench.health().buses()[0].lost, 30);
}

#[test]
fn a_flood_of_ids_does_not_push_out_the_regulars() {
    let (mut health, mut streams) = (Health::default(), Streams::default());
    let ids = std::iter::repeat_n(0, 10).chain(1..40_000);
    for id in ids {
        follow(&mut health, &mut streams, Frame::classic(Id::Extended(id), &[]), Decoded::default(), None);
    }
    assert!(health.forgotten_rows() > 0);
    assert_eq!(health.rows().count() as u64 + health.forgotten_rows(), 40_000);
    assert_eq!(health.rows().next().unwrap().count, 10);
}

proptest! {
    #![proptest_config(seeded(64))]

    #[test]
    fn any_frames_at_any_times_are_taken_in(frames in prop::collection::vec((
        prop::option::of(prop_oneof![any::<i64>(), 0..5_000_000_000i64]),
        prop::sample::select(&[0, 0x85, 0x185, 0x585, 0x605, 0x705, 0x5DC, 0x79E, 0x18EE_FF80, 0x18EA_80F9][..]),
        prop::collection::vec(prop_oneof![Just(0), Just(5), any::<u8>()], 0..=8),
    ), 1..200)) {
        let mut bench = Bench::new(&[]);
        for (stamp, id, data) in frames {
            let before = bench.health().now();
            bench.take(stamp.map(Timestamp), Frame::classic(Id::new(id, id > 0x7FF), &data));
            prop_assert!(bench.health().now() >= before);
        }
        bench.analysis.pass_time(Duration::from_secs(1 << 40));
        prop_assert!(bench.health().devices().all(|device| device.frames > 0));
    }
}

/// The severity of each fault, and how often a fault began as a problem. Each frame comes alone, as on a live bus.
fn fault_severities(frames: &[&str]) -> (Vec<Severity>, usize) {
    let (mut bench, mut problems) = (Bench::new(&[]), 0);
    for (frame, step) in frames.iter().zip(0..) {
        let captured = Captured { time: Some(time(step * 100)), ..Captured::bare(frame.parse().unwrap()) };
        bench.analysis.run([Item::Frame(captured)], |observed| {
            problems +=
                usize::from(matches!(observed, Observed::Finding(finding) if finding.begins_problem()));
        });
    }
    let findings = bench.health().findings.clone().into_list(Moment::default());
    (
        findings
            .iter()
            .filter(|finding| finding.cause.kind() == Kind::Fault)
            .map(Finding::severity)
            .collect(),
        problems,
    )
}

#[test]
fn a_fault_that_was_first_heard_as_a_guess_becomes_a_problem_once_that_proves_right() {
    // J1939-73's DM1 with SPN 110, and CiA 301's emergency "CAN in error passive mode".
    let (code, emergency) = ("18FECA00#04FF6E000001FFFF", "083#2081110000000000");
    assert_eq!(fault_severities(&[code]), (vec![Severity::Warning], 0));
    assert_eq!(fault_severities(&[code; 6]), (vec![Severity::Problem], 1));
    assert_eq!(fault_severities(&[emergency, "704#05", "704#05", "704#05"]), (vec![Severity::Warning], 0));
    assert_eq!(fault_severities(&[emergency, "703#05", "703#05", "703#05"]), (vec![Severity::Problem], 1));
}

#[test]
fn a_fault_returns_with_the_guess_that_was_given_up() {
    // From an unknown node, emergencies do not go on and on.
    let (reset, emergency) = ("083#0000000000000000", "083#2081110000000000");
    let given_up = [reset, reset, emergency, reset, reset];
    assert_eq!(fault_severities(&given_up), (vec![], 0));
    let proven = [&given_up[..], &["703#05", "703#05", "703#05", reset]].concat();
    assert_eq!(fault_severities(&proven), (vec![Severity::Problem], 1));
}
