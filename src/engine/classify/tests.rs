//! The classifier as a whole, on frames that it meets one at a time or in batches.

use super::*;
use crate::can::capture::Timestamp;
use crate::can::frame::{Frame, Id};
use crate::model::Confidence;

/// Two ids that fit no protocol, which makes a bus foreign.
const STRAYS: &str = "6FF#00 6FE#00";
/// Any payload can be a PDO.
const PDO: &str = "181#FF1F";

struct Bench {
    classifier: Classifier,
    now: Timestamp,
}

impl Bench {
    fn new() -> Bench {
        Bench { classifier: Classifier::new(Hints::default()), now: Timestamp(0) }
    }

    /// Frames 10 ms apart. The word `pause` stands for 3 s.
    fn capture(&mut self, frames: &str) -> Vec<Captured> {
        let capture = |word: &str| {
            self.now.0 += if word == "pause" { 3_000_000_000 } else { 10_000_000 };
            (word != "pause")
                .then(|| Captured { time: Some(self.now), ..Captured::bare(word.parse().unwrap()) })
        };
        frames.split_whitespace().filter_map(capture).collect()
    }

    /// A word for each frame: its protocol, with `?` after a guess.
    fn hear(&mut self, frames: &str) -> Vec<String> {
        let frames = self.capture(frames);
        self.decode(&frames)
    }

    /// The same for frames that are all weighed first.
    fn hear_batch(&mut self, frames: &str) -> Vec<String> {
        let frames = self.capture(frames);
        self.classifier.read_ahead(frames.iter());
        self.decode(&frames)
    }

    fn decode(&mut self, frames: &[Captured]) -> Vec<String> {
        let mut decoded = Decoded::default();
        let verdict = |captured| {
            self.classifier.decode(captured, &mut decoded);
            label(&decoded)
        };
        frames.iter().map(verdict).collect()
    }

    fn last(&mut self, frames: &str) -> String {
        self.hear(frames).pop().unwrap()
    }
}

fn label(decoded: &Decoded) -> String {
    let mark = if decoded.confidence == Some(Confidence::Guess) { "?" } else { "" };
    format!("{}{mark}", decoded.protocol.name())
}

fn repeated(frames: &str, times: usize) -> String {
    format!("{frames} ").repeat(times)
}

#[test]
fn a_guess_is_confirmed_by_proof_which_extends_to_the_senders_other_ids() {
    assert_eq!(Bench::new().hear("705#05 705#05 185#01"), ["canopen?", "canopen", "canopen"]);
}

#[test]
fn a_loose_fit_is_guessed_only_while_it_could_have_been_typed() {
    assert_eq!(Bench::new().hear(&repeated(PDO, 4)), ["canopen?", "canopen?", "canopen?", "unknown"]);
    assert_eq!(Bench::new().hear(&repeated(&format!("{PDO} pause"), 40)), ["canopen?"; 40]);

    let (mut classifier, mut decoded) = (Classifier::new(Hints::default()), Decoded::default());
    for (frame, nanos) in [(PDO, 0), ("182#01", 200_000)] {
        let captured = Captured { time: Some(Timestamp(nanos)), ..Captured::bare(frame.parse().unwrap()) };
        classifier.decode(&captured, &mut decoded);
    }
    assert_eq!(label(&decoded), "unknown");
}

#[test]
fn a_foreign_bus_takes_proof() {
    let mut bench = Bench::new();
    bench.hear(STRAYS);
    assert_eq!(bench.hear(&format!("{PDO} 705#05 705#05")), ["unknown", "unknown", "canopen"]);
}

/// 40 ids that fit no protocol, as on a car's bus.
fn car() -> String {
    (0x6C0..0x6E8).map(|id| format!("{id:03X}#FFFFFF ")).collect()
}

/// The label of the last of these frames, on a quiet bus and on a car's.
fn alone_and_in_a_car(frames: &str) -> [String; 2] {
    [frames.to_owned(), format!("{} {frames}", car())].map(|bus| Bench::new().hear_batch(&bus).pop().unwrap())
}

#[test]
fn one_coincidence_is_proof_on_a_quiet_bus_and_not_in_a_car_however_often_it_repeats() {
    let counted: String = (0..60).map(|count| format!("3A0#070300{count:02X}12345678 ")).collect();
    for (frames, protocol) in [
        (repeated("705#05", 50), "canopen"),
        (repeated("27F#058130029A010000", 50), "canopen"),
        (repeated("241#504650087CA00802 6FF#00 6FF#00 6FF#00 6FF#00", 50) + "241#504650087CA00802", "mgl"),
        (counted, "canaerospace"),
        (repeated("6A0#0221010000000000", 50), "isotp"),
    ] {
        assert_eq!(alone_and_in_a_car(&frames), [protocol, "unknown"], "{frames}");
    }
}

#[test]
fn independent_signs_add_up_to_proof_in_a_car() {
    for (frames, protocol) in [
        ("705#00 705#7F 705#7F".to_owned(), "canopen"),
        (repeated("705#05 706#05", 2), "canopen"),
        (repeated("185#01 285#0203 705#05", 3), "canopen"),
        (
            repeated("281#1900ECFFE803E903 282#0A00C8003C005A00 283#D007900128230320 6FF#00 6FF#00", 9)
                + "281#1900ECFFE803E903",
            "mgl",
        ),
        (repeated("6A0#023E805555555555", 5), "isotp"),
        ("6A0#0221010000000000 6A8#0461011234000000".to_owned(), "isotp"),
    ] {
        assert_eq!(alone_and_in_a_car(&frames), [protocol; 2], "{frames}");
    }
    // A stopped node sends no PDOs, so these are not its own.
    assert_eq!(alone_and_in_a_car(&repeated("185#01 285#0203 385#04 705#04", 3))[1], "unknown");
}

#[test]
fn a_changing_payload_proves_nothing_by_passing_through_a_known_value() {
    let sweep: String = (0..=0x3001_u16)
        .step_by(0x20)
        .map(|index| format!("205#05{:04X}029A010000 ", index.swap_bytes()))
        .collect();
    let frames = format!("6FF#00 {sweep} {}", repeated("205#058130029A010000", 4));
    assert_ne!(Bench::new().last(&format!("6FE#00 {frames}")), "canopen");
}

#[test]
fn off_the_standard_ids_replies_alone_prove_nothing() {
    let codes = "6A8#0443010133555555 6A8#06430201330171AA ";
    assert_eq!(alone_and_in_a_car(&repeated(codes, 20)), ["unknown"; 2]);
    assert_eq!(alone_and_in_a_car(&repeated(&codes.replace("6A8", "7E8"), 20)), ["isotp"; 2]);
    // Nor does a real session on other ids speak for them.
    assert_eq!(alone_and_in_a_car(&format!("7E0#023E00 7E8#027E00 {codes}"))[1], "unknown");
}

#[test]
fn a_stream_of_zero_bytes_is_no_boot_up_but_a_node_that_keeps_restarting_is() {
    assert_eq!(Bench::new().hear_batch(&repeated("705#00", 20)), ["unknown"; 20]);
    assert_eq!(Bench::new().hear_batch(&repeated("706#05 705#00", 20))[38..], ["canopen", "unknown"]);
    assert_eq!(Bench::new().hear_batch(&repeated("705#00 pause", 20)), ["canopen?"; 20]);
}

#[test]
fn strays_of_one_id_length_rule_out_only_the_weak_fits_of_the_other() {
    let proprietary = repeated("18FF1200#0102030405060708", 20);
    assert_eq!(Bench::new().last(&proprietary), "j1939?");
    assert_eq!(Bench::new().last(&format!("{STRAYS} {proprietary}")), "unknown");
    assert_eq!(Bench::new().last(&format!("{STRAYS} 1E030002#20")), "pdu?");
}

#[test]
fn typing_mistakes_are_forgotten_after_a_pause() {
    assert_eq!(Bench::new().last(&format!("{STRAYS} pause {PDO}")), "canopen?");
}

#[test]
fn a_confirmed_id_outlasts_seven_misfits() {
    let mut bench = Bench::new();
    bench.hear("705#05 705#05");
    assert_eq!(bench.hear(&repeated("705#FFFFFF", 8)), [&["canopen"; 7][..], &["unknown"]].concat());
}

#[test]
fn a_frame_that_is_plainly_another_protocols_is_not_given_to_the_ids_owner() {
    let mut bench = Bench::new();
    assert_eq!(bench.last("080# 080# 080#"), "canopen");
    assert_ne!(bench.last("080#3207050300FA"), "canopen");
    assert_eq!(bench.hear("080#FFFFFF 080#"), ["canopen"; 2]);
}

#[test]
fn a_pdu_that_streams_two_packet_types_is_confirmed_and_one_type_is_not() {
    let two_types = Bench::new().hear(&repeated("1E020002#FB500159 1E030002#20", 11));
    assert_eq!(two_types, [&["pdu?"; 18][..], &["pdu"; 4]].concat());
    assert_eq!(Bench::new().hear(&repeated("1E030002#20", 40)), ["pdu?"; 40]);
}

#[test]
fn a_flood_of_ids_does_not_cost_a_confirmed_one_its_protocol() {
    let mut bench = Bench::new();
    bench.hear("705#05 705#05");
    let flood =
        (0..20_000).map(|number| format!("{} ", Frame::classic(Id::Extended(0x1F00_0000 + number), &[])));
    bench.hear(&flood.collect::<String>());
    assert_eq!(bench.last("705#05"), "canopen");
}

#[test]
fn a_foreign_bus_is_still_foreign_when_it_wakes_up() {
    let mut bench = Bench::new();
    bench.hear(&repeated(STRAYS, 20));
    assert_eq!(bench.last("pause 6FF#00 5DC#3202000740500000"), "unknown");
    // While it sleeps, a typed frame is taken at face value.
    assert_eq!(bench.last(&format!("pause {PDO}")), "canopen?");
    assert_eq!(bench.last("pause 6FE#00 182#01"), "unknown");
}

#[test]
fn a_bus_that_only_sends_short_bursts_is_found_to_be_foreign() {
    let bursts = repeated(&format!("{PDO} {STRAYS} pause"), 6);
    assert_eq!(Bench::new().hear(&bursts)[12..], ["unknown"; 6]);
    assert_eq!(Bench::new().hear_batch(&bursts), ["unknown"; 18]);
}

#[test]
fn a_stream_is_not_taken_for_typed_frames_after_a_pause() {
    assert_eq!(Bench::new().last(&format!("{} pause {PDO}", repeated(PDO, 20))), "unknown");
}

#[test]
fn traffic_that_has_gone_is_not_woken_by_later_traffic() {
    let mut bench = Bench::new();
    let attitude = "012#2C01000000007800";
    bench.hear(&format!("{} pause {} pause", repeated(STRAYS, 20), repeated("705#05", 20)));
    assert_eq!(bench.last(&format!("705#05 {attitude}")), "mgl?");
}

#[test]
fn the_first_frames_of_a_batch_are_judged_as_well_as_the_last() {
    assert_eq!(Bench::new().hear_batch("185#01 705#05 705#05"), ["canopen"; 3]);
    assert_eq!(Bench::new().hear_batch(&format!("{PDO} {STRAYS}")), ["unknown"; 3]);
    // An emergency is an event, so one that goes on and on is something else.
    let emergency = "0A5#1023030000000000";
    assert_eq!(Bench::new().last(emergency), "canopen?");
    assert_eq!(Bench::new().hear_batch(&repeated(&format!("{emergency} pause"), 6)), ["unknown"; 6]);
}

#[test]
fn a_later_batch_is_weighed_for_its_new_ids_and_counts_no_frame_twice() {
    let mut bench = Bench::new();
    assert_eq!(bench.hear_batch("705#05"), ["canopen?"]);
    assert_eq!(bench.hear_batch("706#05 706#05 707#05"), ["canopen", "canopen", "canopen?"]);
    assert_eq!(Bench::new().hear_batch(&repeated("1E020002#FB500159 1E030002#20", 9)), ["pdu?"; 18]);
}

#[test]
fn an_id_that_changes_hands_within_a_batch_keeps_its_first_owner_until_then() {
    let counted: String = (0..20).map(|count| format!("208#070200{count:02X}44200000 ")).collect();
    let verdicts = Bench::new().hear_batch(&(counted + &repeated("208#088130029A010000", 20)));
    assert_eq!([&verdicts[0], &verdicts[19], &verdicts[39]], ["canaerospace", "canaerospace", "canopen"]);
}

#[test]
fn diagnostics_do_not_make_a_foreign_bus_look_like_one_of_ours() {
    let session = "7E0#023E00 7E8#027E00 7E1#023E00 7E9#027E00";
    let verdicts = Bench::new().hear_batch(&format!("{session} {STRAYS} 012#2C01000000007800"));
    assert_eq!(verdicts, [&["isotp"; 4][..], &["unknown"; 3]].concat());
}
