//! Several senders of one reading. The payloads follow the field layouts that canboat publishes.

use super::tests::Bench;
use super::*;

/// Each frame comes twice a second for half a minute. `HHHH` becomes a heading that turns by so many 0.0001 rad a step.
fn kinds(frames: &[&str], turn: u32) -> (Vec<Kind>, usize) {
    let mut bench = Bench::new(&["nmea2000"]);
    for step in 0..60 {
        for (place, frame) in (0..).zip(frames) {
            let heading = (((2 * step + place) * turn / 2 % 62_832) as u16).swap_bytes();
            bench.at(i64::from(500 * step + 250 * place), &frame.replace("HHHH", &format!("{heading:04X}")));
        }
    }
    let (health, iface) = (bench.health(), Iface::default());
    (
        health.findings().iter().map(|finding| finding.cause.kind()).collect(),
        health.conflicts.in_agreement(&iface).count(),
    )
}

#[test]
fn two_senders_of_one_instance_conflict_only_if_their_values_differ() {
    // 12.80 V, and 25.50 V.
    let battery = "19F21410#0000050000FFFF00";
    assert_eq!(kinds(&[battery, "19F21411#00F6090000FFFF00"], 0), (vec![Kind::InstanceConflict], 0));
    assert_eq!(kinds(&[battery, "19F21411#01F6090000FFFF00"], 0), (vec![], 0));
    assert_eq!(kinds(&[battery, "19F21411#0005050000FFFF00"], 0), (vec![], 1));
    // Fuel tank 0 at 20 %, and at 80 % either the same or fresh water tank 0.
    let fuel = "19F21110#008813FFFFFFFFFF";
    assert_eq!(kinds(&[fuel, "19F21111#00204EFFFFFFFFFF"], 0).0, [Kind::InstanceConflict]);
    assert_eq!(kinds(&[fuel, "19F21111#10204EFFFFFFFFFF"], 0).0, []);
}

#[test]
fn compasses_disagree_only_if_they_stay_far_apart() {
    assert_eq!(kinds(&["09F11201#FF1027FF7FFF7FFD", "09F11202#FF3075FF7FFF7FFD"], 0).0, [Kind::Disagreement]);
    // Either side of north.
    assert_eq!(kinds(&["09F11201#FF3200FF7FFF7FFD", "09F11202#FF3CF5FF7FFF7FFD"], 0), (vec![], 1));
    // A magnetic and a true heading, 25 degrees apart.
    assert_eq!(kinds(&["09F11201#FF1027FF7FFF7FFD", "09F11202#FF1B38FF7FFF7FFC"], 0).0, []);
    // Both follow a turn of 90 degrees a second, and take turns to send.
    assert_eq!(kinds(&["09F11201#FFHHHHFF7FFF7FFD", "09F11202#FFHHHHFF7FFF7FFD"], 7854).0, []);
}

#[test]
fn a_slow_sender_or_a_moment_of_agreement_hides_no_conflict() {
    let mut tanks = Bench::new(&["nmea2000"]);
    let mut compasses = Bench::new(&["nmea2000"]);
    for step in 0..80 {
        if step % 5 == 0 {
            tanks.at(500 * step, "19F21110#008813FFFFFFFFFF");
        }
        if step % 20 == 0 {
            tanks.at(500 * step + 1, "19F21111#00204EFFFFFFFFFF");
        }
        let other = if step % 14 == 0 { "09F11202#FF1027FF7FFF7FFD" } else { "09F11202#FF3075FF7FFF7FFD" };
        compasses.at(500 * step, "09F11201#FF1027FF7FFF7FFD").at(500 * step + 1, other);
    }
    assert_eq!(
        (tanks.until(39_600), compasses.until(39_600)),
        (vec![Kind::InstanceConflict], vec![Kind::Disagreement])
    );
}
