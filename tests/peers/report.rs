//! The page of `report`, in headless Chromium.

use std::fs;
use std::os::unix::fs::MetadataExt;
use std::path::Path;
use std::process::Command;

use serde_json::{Value, json};

const HOSTILE: &str = "</script><img src=x onerror=document.title='run'>";
const START: u32 = 1_700_000_000;
const LENGTH: u32 = 2500;
/// Where the cursor is read, in seconds: in the noise, on the outlier and beside it, and around the outage.
const MOMENTS: [f64; 8] = [20.003, 499.995, 500.005, 500.015, 777.777, 998.123, 1010.0, 1021.456];

/// Points, drags, types and prints as a reader would, and leaves what it saw in the page.
const READER: &str = r##"<script>
const seen = { errors: window.errors, images: document.images.length, text: document.body.innerText };
const timeline = document.getElementById("timeline");
const figure = [...document.querySelectorAll("figure")].find((figure) => figure.textContent.includes("Level"));
const canvas = figure.querySelector("canvas"), output = figure.querySelector("output");
const view = () => ["from", "to"].map((end) => Number(timeline.dataset[end]));
const send = (type, second) => {
  const frame = canvas.getBoundingClientRect(), left = Number(timeline.dataset.left), [from, to] = view();
  const clientX = frame.left + left + (timeline.clientWidth - left - 6) * (second - from) / (to - from);
  canvas.dispatchEvent(new PointerEvent(type, { clientX, clientY: frame.top + 20, bubbles: true }));
  return output.textContent;
};
const drag = (from, to) => (send("pointerdown", from), send("pointermove", to), send("pointerup", to));
const press = (key, shiftKey) => (canvas.dispatchEvent(new KeyboardEvent("keydown", { key, shiftKey })), output.textContent);
const ink = () => getComputedStyle(document.body).color;

seen.range = output.textContent;
const height = document.body.scrollHeight;
seen.values = MOMENTS.map((second) => (press("0"), drag(second - 20, second + 150), drag(second - 8, second + 8), send("pointermove", second)));
seen.hasJumped = document.body.scrollHeight !== height;
seen.isDrawn = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height).data.some((byte) => byte);

press("0"), press("Escape"), canvas.focus();
seen.hasFocus = document.activeElement === canvas;
press("+");
seen.keyed = view().map(Math.round);
press("0"), drag(490, 570), drag(497, 503), send("pointermove", 499.995);
seen.stepped = press("ArrowRight", true);
document.querySelector("a[data-from]").click();
seen.clicked = view().map(Math.round);
seen.overflows = document.documentElement.scrollWidth > innerWidth;

seen.inks = [ink()];
dispatchEvent(new Event("beforeprint"));
seen.inks.push(ink());
seen.folded = [document.querySelectorAll("details:not([open])").length];
seen.axes = [".paper-axis", ".chart"].map((kind) => document.querySelectorAll(kind).length);
dispatchEvent(new Event("afterprint"));
seen.inks.push(ink());
seen.folded.push(document.querySelectorAll("details:not([open])").length);

addEventListener("popstate", () => {
  seen.back = view().map(Math.round);
  document.body.textContent = "SEEN" + encodeURIComponent(JSON.stringify(seen)) + "SEEN";
});
history.back();
</script>"##;

/// A tank at 100 Hz, with more samples than a page has room for when six fields share it. It reads 10 to 19, but 250
/// once at 500 s. It is silent from 1000 s to 1020 s.
fn log() -> String {
    let line = |step: u32| {
        let level = if step == 50_000 { 250 } else { 10 + step * 7 % 10 };
        format!("({}.{:02}0000) can0 100#{level:02X}01\n", START + step / 100, step % 100)
    };
    (0..=LENGTH * 100).filter(|step| !(100_001..102_000).contains(step)).map(line).collect()
}

fn canscope(folder: &Path, args: &[&str]) -> String {
    let mut command = Command::new(env!("CARGO_BIN_EXE_canscope"));
    command.args(args).args(["<i>.log", "--dbc", "tank.dbc"]).env("TZ", "UTC").current_dir(folder);
    let output = command.output().unwrap();
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
    String::from_utf8(output.stdout).unwrap()
}

fn read_in_chromium(folder: &Path, width: u32, is_dark: bool) -> Value {
    let page = fs::read_to_string(folder.join("page.html")).unwrap();
    let catcher = format!(
        "<body><script>window.errors = []; onerror = (text) => errors.push(text); const MOMENTS = {MOMENTS:?};</script>"
    );
    let page = page.replacen("<body>", &catcher, 1).replace("</body>", &format!("{READER}</body>"));
    fs::write(folder.join("read.html"), page).unwrap();
    let mut chromium = Command::new("chromium");
    // Chromium does not start as root with its sandbox.
    if fs::metadata(folder).unwrap().uid() == 0 {
        chromium.arg("--no-sandbox");
    }
    chromium
        .args(["--headless", "--disable-gpu", "--disable-quic", "--no-first-run", "--disable-sync"])
        .args(["--disable-background-networking", "--disable-component-update", "--dump-dom"])
        .args(["--virtual-time-budget=5000", &format!("--window-size={width},900")])
        .arg(format!("--blink-settings=preferredColorScheme={}", u8::from(!is_dark)))
        .arg(format!("--user-data-dir={}", folder.join("profile").display()));
    let output = chromium.arg(format!("file://{}", folder.join("read.html").display())).output();
    let dom = String::from_utf8(output.expect("chromium is needed").stdout).unwrap();
    let encoded =
        dom.split("SEEN").nth(1).filter(|part| part.starts_with("%7B")).expect("the reader did not finish");
    let parts = encoded.split('%').skip(1);
    let decode =
        |part: &str| [&[u8::from_str_radix(&part[..2], 16).unwrap()], &part.as_bytes()[2..]].concat();
    serde_json::from_slice(&parts.flat_map(decode).collect::<Vec<_>>()).unwrap()
}

/// The time of day and the cell of the last row that `export` has up to each of the moments.
fn exported(folder: &Path) -> [(String, String); MOMENTS.len()] {
    let table = canscope(folder, &["export", "--field", "Level", "--duration", "1030s"]);
    let rows: Vec<Vec<_>> = table.lines().skip(1).map(|row| row.split(',').collect()).collect();
    MOMENTS.map(|second| {
        let row = &rows[rows.partition_point(|row| row[1].parse::<f64>().unwrap() <= second) - 1];
        (row[0][11..23].to_owned(), row[2].to_owned())
    })
}

#[test]
fn the_page_shows_what_export_has_and_works_by_keys_and_on_paper() {
    let folder = tempfile::tempdir().unwrap();
    let folder = folder.path();
    let signal = |name: &str| format!(" SG_ {name} : 0|8@1+ (1,0) [0|0] \"<b>L\" B\n");
    let levels = ["Level", "B", "C", "D", "E", "F"].map(signal).concat();
    let dbc = format!(
        "BO_ 256 Tank: 2 A\n{levels} SG_ Mode : 8|8@1+ (1,0) [0|0] \"\" B\nVAL_ 256 Mode 1 \"{HOSTILE}\" ;\n"
    );
    fs::write(folder.join("tank.dbc"), dbc).unwrap();
    fs::write(folder.join("<i>.log"), log()).unwrap();
    canscope(folder, &["report", "--field", "Tank", "-o", "page.html"]);
    assert!(fs::metadata(folder.join("page.html")).unwrap().len() <= 5_000_000);
    let exported = exported(folder);

    for (width, is_dark) in [(1280, false), (500, true)] {
        let seen = read_in_chromium(folder, width, is_dark);
        let check = |key: &str, expected: Value| assert_eq!(seen[key], expected, "{key} at width {width}");
        for (key, expected) in
            [("errors", json!([])), ("images", json!(0)), ("range", json!("10 to 250 <b>L"))]
        {
            check(key, expected);
        }
        for (key, expected) in
            [("overflows", false), ("hasJumped", false), ("isDrawn", true), ("hasFocus", true)]
        {
            check(key, json!(expected));
        }
        let text = seen["text"].as_str().unwrap();
        assert!(
            ["<i>.log", "for 20.0 s", "thinned stretch"].iter().all(|part| text.contains(part)),
            "{text}"
        );

        let mut exact = Vec::new();
        for ((shown, (time, cell)), second) in
            seen["values"].as_array().unwrap().iter().zip(&exported).zip(MOMENTS)
        {
            match shown.as_str().unwrap().split(' ').collect::<Vec<_>>()[..] {
                ["no", "value"] => assert_eq!(cell, ""),
                [value, _, "since", since] => {
                    assert_eq!((value, since), (&cell[..], &time[..]));
                    exact.push(second);
                }
                [lowest, "to", highest, ..] => {
                    let [lowest, value, highest] =
                        [lowest, cell, highest].map(|text| text.parse::<u8>().unwrap());
                    assert!(lowest <= value && value <= highest && highest < 20, "{shown} at {second}");
                }
                _ => panic!("{shown}"),
            }
        }
        // The outlier and what lies around the finding are not thinned.
        assert!(
            [500.005, 998.123, 1021.456].iter().all(|second| exact.contains(second)),
            "{}",
            seen["values"]
        );

        check("keyed", json!([625, 1875]));
        check("stepped", json!(format!("250 <b>L since {}", exported[2].0)));
        check("clicked", json!([990, 1030]));
        check("back", json!([497, 503]));
        let (on_white, on_black) = ("rgb(28, 36, 48)", "rgb(228, 232, 238)");
        let on_screen = if is_dark { on_black } else { on_white };
        check("inks", json!([on_screen, on_white, on_screen]));
        check("folded", json!([0, 1]));
        assert_eq!(seen["axes"][0], seen["axes"][1]);
    }
}
