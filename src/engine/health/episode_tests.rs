//! One cause makes one finding, with the times of its episodes.

use super::tests::{Bench, time};
use super::*;
use crate::can::capture::Item;

/// Sends each frame every 100 ms of its spans, all in order of time.
fn run(protocols: &[&str], senders: &[(&str, &[std::ops::Range<i64>])]) -> Bench {
    let times = |spans: &[std::ops::Range<i64>]| {
        spans.iter().flat_map(|span| span.clone().step_by(100)).collect::<Vec<_>>()
    };
    let mut frames: Vec<_> = senders
        .iter()
        .flat_map(|(frame, spans)| times(spans).into_iter().map(move |ms| (ms, *frame)))
        .collect();
    frames.sort_by_key(|(ms, _)| *ms);
    let mut bench = Bench::new(protocols);
    frames.into_iter().for_each(|(ms, frame)| _ = bench.at(ms, frame));
    bench
}

/// Each finding as `kind scope node: start-end …`, in ms.
fn told(bench: &mut Bench) -> Vec<String> {
    let ms = |at: Moment| at.stamp.since(time(0)).as_millis();
    let span = |episode: &Episode| match episode.is_over {
        true => format!("{}-{}", ms(episode.start), ms(episode.end)),
        false => format!("{}-", ms(episode.start)),
    };
    let line = |finding: &Finding| {
        let spans: Vec<_> = finding.episodes.iter().map(span).collect();
        let node = finding.device().and_then(|device| device.node);
        format!("{} {} {node:?}: {}", finding.cause.kind().name(), finding.scope().name(), spans.join(" "))
    };
    bench.health().findings().iter().map(line).collect()
}

const ALWAYS: &[std::ops::Range<i64>] = &[0..30_000, 30_000..60_000];

#[test]
fn each_outage_has_its_start_its_end_and_the_last_words() {
    let away = [0..5000, 35_000..40_000, 50_000..60_000];
    let mut bench = run(
        &["canopen"],
        &[("705#05", ALWAYS), ("706#05", &away), ("086#2031050000000000", &[4800..4801, 0..0])],
    );
    assert_eq!(
        told(&mut bench),
        ["fault messages Some(6): 4800-", "lost_heartbeat device Some(6): 4900-35000 39900-50000"]
    );
    let findings = bench.health().findings();
    let words: Vec<_> =
        findings[1].episodes.iter().map(|episode| episode.before.as_ref().unwrap().decoded.message).collect();
    assert_eq!(words, [Some("emergency"), Some("heartbeat")]);
}

#[test]
fn a_silent_bus_is_one_finding_and_every_message_is_still_stale() {
    let away = [0..5000, 15_000..20_000];
    let mut bench = run(&[], &[("7F0#00", &away), ("7F1#00", &away), ("7F2#00", &away)]);
    assert_eq!(told(&mut bench), ["stale bus None: 4900-15000"]);
    assert_eq!(bench.until(20_000), [Kind::Stale; 3]);
}

#[test]
fn a_silent_device_is_one_finding_also_when_its_second_outage_is_shorter() {
    let away = [0..5000, 35_000..40_000, 45_000..60_000];
    let engine = ["0CF00400#FFFFFF001AFFFFFF", "18FEEE00#50FFFFFFFFFFFFFF", "18FEF100#FF0010FFFFFFFFFF"]
        .map(|frame| (frame, &away[..]));
    let mut bench = run(&["j1939"], &[&engine[..], &[("18FEF10B#FF0010FFFFFFFFFF", ALWAYS)]].concat());
    assert_eq!(told(&mut bench), ["stale device Some(0): 4900-35000 39900-45000"]);
}

#[test]
fn what_does_not_come_back_with_the_bus_is_a_finding_of_its_own() {
    let mut bench =
        run(&["canopen"], &[("705#05", &[0..5000, 15_000..30_000]), ("706#05", &[0..5000, 0..0])]);
    assert_eq!(
        told(&mut bench),
        ["lost_heartbeat bus None: 4900-15000", "lost_heartbeat device Some(6): 4900-"]
    );
}

#[test]
fn messages_that_stop_while_their_device_goes_on_do_not_make_it_silent() {
    let stops = [0..5000, 0..0];
    let mut bench = run(
        &["j1939"],
        &[
            ("0CF00400#FFFFFF001AFFFFFF", &stops),
            ("18FEEE00#50FFFFFFFFFFFFFF", &stops),
            ("18FEF100#FF0010FFFFFFFFFF", ALWAYS),
        ],
    );
    assert_eq!(told(&mut bench), ["stale messages Some(0): 4900-"]);
}

#[test]
fn a_search_for_nodes_is_one_finding() {
    let mut bench = Bench::new(&["canopen"]);
    for node in 1..=127 {
        bench.at(10 * node, &format!("{:03X}#4000100000000000", 0x600 + node));
        if node == 5 {
            bench.at(10 * node + 1, "585#4300100091010000");
        }
    }
    bench.until(10_000);
    let findings = bench.health().findings();
    assert!(
        matches!(&findings[..], [Finding { cause: Cause::Absent(nodes), .. }] if nodes.len() == 126 && !nodes.contains(&5))
    );
}

#[test]
fn a_fault_lasts_until_it_is_cleared() {
    let mut bench = Bench::new(&["canopen"]);
    bench.at(0, "085#0042090000000000").at(700, "085#0000000000000000").at(900, "085#0042090000000000");
    assert_eq!(told(&mut bench), ["fault messages Some(5): 0-700 900-"]);
}

#[test]
fn a_node_that_loses_its_claim_and_moves_is_no_fault() {
    let (weak, strong) = ("#0200C02800000080", "#0100C02800000080");
    let mut bench = Bench::new(&["j1939"]);
    bench
        .at(0, &format!("18EEFF80{weak}"))
        .at(10, &format!("18EEFF80{strong}"))
        .at(12, &format!("18EEFF81{weak}"));
    assert_eq!(bench.at(3000, &format!("18EEFF80{strong}")).until(9000), [Kind::AddressChange]);
    let homes: Vec<_> = bench.health().devices().filter(|device| device.moved_to.is_none()).collect();
    assert_eq!(homes.iter().map(|device| device.key.node).collect::<Vec<_>>(), [Some(0x80), Some(0x81)]);
    // A log that ends before the contest is settled.
    bench.at(9000, &format!("18EEFF81{strong}")).health().finish();
    assert!(bench.until(9000).contains(&Kind::AddressConflict));
}

#[test]
fn a_device_that_takes_the_address_of_one_that_has_left_is_another_device() {
    let mut bench = Bench::new(&["j1939"]);
    bench.at(0, "18EEFF80#0200C02800000080").at(10, "18FECA80#04FF6E000001FFFF");
    bench.at(30_000, "18EEFF80#0100C02800000080").at(30_010, "18FECA80#00FF00000000FFFF");
    assert_eq!(bench.until(40_000), [Kind::Fault, Kind::AddressChange]);
    let devices: Vec<_> =
        bench.health().devices().map(|device| (device.frames, device.faults.len())).collect();
    assert_eq!(devices, [(2, 2), (2, 0)]);
}

#[test]
fn devices_that_stop_together_are_one_finding() {
    let away = [0..5000, 25_000..60_000];
    let mut bench = run(&["canopen"], &[("705#05", ALWAYS), ("706#05", &away), ("707#05", &away)]);
    assert_eq!(told(&mut bench), ["lost_heartbeat device None: 4900-25000"]);
    assert_eq!(bench.health().findings()[0].parties.len(), 2);
}

#[test]
fn a_bus_that_falls_silent_is_a_finding_though_nothing_periodic_was_left() {
    let mut bench = Bench::new(&[]);
    bench.every(100, 0..5000, "7F0#00");
    for ms in [5000, 5500, 6000, 20_000, 2_600_000] {
        bench.at(ms, "7F1#00");
    }
    assert_eq!(told(&mut bench), ["stale messages None: 4900-", "stale bus None: 20000-2600000"]);
}

#[test]
fn what_is_left_out_is_counted_and_the_rest_is_spread_evenly() {
    let mut bench = Bench::new(&["canopen"]);
    for second in 0..5000 {
        bench.at(1000 * second, "085#0042090000000000").at(1000 * second + 500, "085#0000000000000000");
    }
    let [finding] = &bench.health().findings()[..] else { panic!() };
    assert_eq!((finding.count, finding.episodes.len() as u64 + finding.episodes_left_out), (5000, 5000));
    let starts: Vec<_> = finding.episodes.iter().map(|episode| episode.start.elapsed.as_secs()).collect();
    assert!(
        starts.windows(2).all(|pair| pair[1] - pair[0] <= 4) && starts.ends_with(&[4999]) && starts[0] == 0
    );

    // Each has a code of its own.
    let mut bench = Bench::new(&["canopen"]);
    for code in 0..3000 {
        bench.at(1000 * code, &format!("085#{:04X}010000000000", (0x1000 + code as u16).swap_bytes()));
    }
    let findings = bench.health().findings();
    assert_eq!(findings.len() as u64 + bench.health().buses()[0].findings_left_out, 3000);
    for third in 0..3 {
        let is_in_it = |finding: &&Finding| finding.time.unwrap().elapsed.as_secs() / 1000 == third;
        assert!(findings.iter().filter(is_in_it).count() > 200, "{third}");
    }
}

#[test]
fn a_reply_that_is_logged_first_with_the_same_time_counts() {
    let (request, reply) = ("605#4018100100000000", "585#4318100178563412");
    assert_eq!(Bench::new(&["canopen"]).at(7, reply).at(7, request).until(5000), []);
    assert_eq!(Bench::new(&["canopen"]).at(6, reply).at(7, request).until(5000), [Kind::Unanswered]);
    assert_eq!(
        Bench::new(&["canopen"]).at(6, request).at(7, reply).at(7, request).until(5000),
        [Kind::Unanswered]
    );
}

#[test]
fn two_canopen_nodes_on_one_id_are_a_conflict() {
    let (request, reply) = ("605#4018100100000000", "585#4318100178563412");
    assert_eq!(
        Bench::new(&["canopen"]).at(0, request).at(1, reply).at(2, reply).until(10),
        [Kind::AddressConflict, Kind::Warning]
    );
    assert_eq!(
        Bench::new(&["canopen"]).at(0, request).at(1, request).at(2, reply).at(3, reply).until(10),
        []
    );
    let mut bench = run(&["canopen"], &[("705#05", &[0..3000, 0..0]), ("705#05", &[20..3000, 0..0])]);
    assert!(told(&mut bench)[0].starts_with("address_conflict messages Some(5)"));
}

#[test]
fn a_device_that_stutters_and_then_dies_is_a_problem() {
    let mut bench =
        run(&["canopen"], &[("705#05", ALWAYS), ("706#05", &[0..20_000, 20_600..20_601, 21_300..21_301])]);
    assert!(told(&mut bench)[0].ends_with(" 21300-"), "{:?}", told(&mut bench));
    assert_eq!(bench.health().findings()[0].severity(), Severity::Problem);
}

#[test]
fn a_sibling_that_was_always_there_excuses_nothing() {
    let (apparent, true_wind) = ("09FD0222#FF0504AE1EFAFFFF", "09FD0222#FF0504AE1EF8FFFF");
    let mut bench =
        run(&["nmea2000"], &[(apparent, &[0..20_000, 21_000..60_000]), (true_wind, &[0..20_000, 0..0])]);
    assert!(told(&mut bench).iter().any(|finding| finding.ends_with("19900-")), "{:?}", told(&mut bench));
}

#[test]
fn faults_that_begin_together_may_end_apart() {
    // The red and the amber lamp, and then the red one alone.
    let mut bench = Bench::new(&["j1939"]);
    bench.at(0, "18FECA00#14FF00000000FFFF").at(1000, "18FECA00#10FF00000000FFFF");
    assert_eq!(told(&mut bench), ["fault messages Some(0): 0-1000", "fault messages Some(0): 0-"]);
}

#[test]
fn one_timestamp_from_the_future_is_no_silence() {
    let frame =
        |ms| Item::Frame(Captured { time: Some(time(ms)), ..Captured::bare("705#05".parse().unwrap()) });
    let mut bench = Bench::new(&[]);
    bench.analysis.run((0..100).map(|step| frame(if step == 50 { 3_600_000 } else { 100 * step })), |_| {});
    assert_eq!((told(&mut bench), bench.health().now().as_millis()), (vec![], 9900));
}
