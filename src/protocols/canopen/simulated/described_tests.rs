//! The frames are worked out from CiA 301.

use super::DescribedNode;
use crate::model::loading::Flaws;
use crate::protocols::canopen::eds::Eds;
use crate::simulator::bench::Bench;

/// Each object with its data type, access, default and further keys.
const OBJECTS: [(&str, u8, &str, &str, &str); 17] = [
    ("1000", 7, "ro", "0x191", ""),
    ("1010sub1", 7, "rw", "1", ""),
    ("1017", 6, "rw", "0", ""),
    ("1400sub1", 7, "rw", "$NODEID+0x200", ""),
    ("1400sub2", 5, "rw", "255", ""),
    ("1600sub0", 5, "rw", "1", ""),
    ("1600sub1", 7, "rw", "0x20000010", ""),
    ("1800sub1", 7, "rw", "$NODEID+0x180", ""),
    ("1800sub2", 5, "rw", "255", ""),
    ("1800sub3", 6, "rw", "0", ""),
    ("1800sub5", 6, "rw", "0", ""),
    ("1A00sub0", 5, "rw", "2", ""),
    ("1A00sub1", 7, "rw", "0x20010001", ""),
    ("1A00sub2", 7, "rw", "0x20000010", ""),
    ("2000", 3, "rw", "5", "PDOMapping=1\nLowLimit=-10\nHighLimit=100"),
    ("2001", 1, "ro", "1", "PDOMapping=1"),
    ("2002", 5, "wo", "0", "LowLimit=0\nHighLimit=0"),
];

fn node() -> Bench {
    let section = |(title, kind, access, default, rest)| {
        format!(
            "[{title}]\nParameterName=o{title}\nDataType={kind}\nAccessType={access}\nDefaultValue={default}\n{rest}\n"
        )
    };
    let eds = Eds::load(&OBJECTS.map(section).concat(), 9, &mut Flaws::default()).unwrap();
    let mut bench = Bench::of(DescribedNode::new(9, &eds, &mut Flaws::default()));
    assert_eq!(bench.run(1000, ""), ["709#00"]);
    bench
}

#[test]
fn access_and_limits_are_honoured() {
    node().answers(&[
        ("609#4000100000000000", "589#4300100091010000"),
        ("609#2300100000000000", "589#8000100002000106"),
        ("609#4002200000000000", "589#8002200001000106"),
        ("609#2F022000FF000000", "589#6002200000000000"),
        ("609#4000200100000000", "589#8000200111000906"),
        ("609#4003200000000000", "589#8003200000000206"),
        ("609#2B00200065000000", "589#8000200031000906"),
        ("609#2B002000F5FF0000", "589#8000200032000906"),
        ("609#2B002000F6FF0000", "589#6000200000000000"),
        ("609#4000200000000000", "589#4B002000F6FF0000"),
    ]);
}

#[test]
fn pdos_run_only_while_operational_and_follow_their_objects() {
    let mut bench = node();
    bench.send("209#0700 000#0109");
    assert_eq!(bench.run(100, ""), ["189#0B0000"]);
    // The second is too short.
    bench.send("209#0700 209#09");
    assert_eq!(bench.run(100, ""), ["189#0F0000"]);
    bench.send("189#R");
    assert_eq!(bench.count(100, "189"), 1);
    bench.send("609#2B00180564000000");
    assert_eq!(bench.count(950, "189"), 10);
    bench.send("000#8009");
    assert_eq!(bench.count(1000, ""), 0);
}

#[test]
fn synchronous_pdos_wait_for_their_sync() {
    let mut bench = node();
    bench.send("609#2F00180202000000 609#2F00140201000000 000#0100 209#0700");
    bench.answers(&[("609#4000200000000000", "589#4B00200005000000")]);
    let after_sync = |_| {
        bench.send("080#");
        bench.run(10, "").concat()
    };
    assert_eq!([0; 4].map(after_sync), ["", "189#0F0000", "", "189#0F0000"]);
}

#[test]
fn a_mapping_changes_only_by_the_rules_and_the_inhibit_time_holds() {
    let mut bench = node();
    bench.answers(&[
        ("609#2F001A0000000000", "589#80001A0022000008"),
        ("609#2300180189010080", "589#6000180100000000"),
        ("609#2F001A0000000000", "589#60001A0000000000"),
        ("609#23001A0120000010", "589#80001A0141000406"),
        ("609#23001A0110000020", "589#60001A0100000000"),
        ("609#2F001A0001000000", "589#60001A0000000000"),
        ("609#2B001803E8030000", "589#6000180300000000"),
        ("609#2300180190010000 000#0109", "589#6000180100000000"),
    ]);
    assert_eq!(bench.run(10, ""), ["190#0500"]);
    bench.send("209#0700");
    assert_eq!(bench.count(80, ""), 0);
    assert_eq!(bench.run(20, ""), ["190#0700"]);
}

#[test]
fn a_reset_loses_what_was_not_stored() {
    let mut bench = node();
    bench.send("609#2B17100064000000 609#2310100173617665 609#2B00200007000000 000#8209");
    assert_eq!(bench.run(250, ""), ["709#00", "709#7F", "709#7F"]);
    bench.answers(&[("609#4000200000000000", "589#4B00200007000000"), ("000#8109", "")]);
    bench.run(250, "");
    bench.answers(&[("609#4000200000000000", "589#4B00200005000000")]);
}
