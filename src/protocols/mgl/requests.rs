//! What an MGL host sends.

use anyhow::{Context, Result, bail};
use clap::Arg;

use super::client as mgl;
use super::client::{extender_id, host_id};
use super::consent::{ECB_SETTINGS, RDAC_CALIBRATION, inform};
use super::guards;
use super::host::*;
use super::transponder::{
    HOST_CONTROL, HOST_IDENTITY, SQUITTER_LATITUDE, SQUITTER_LONGITUDE, SQUITTER_VELOCITY,
};
use super::{Device, ECB, EXTENDER, RDAC, SERVO};
use crate::can::frame::Frame;
use crate::exchange::arguments::{
    Argument, NODE, accepted, bare, choice, field, flag, flags, node, option, or, positional, repetition,
    switch,
};
use crate::exchange::given;
use crate::exchange::given::Given;
use crate::exchange::guard::Waiver;
use crate::exchange::request::{Family, Request};
use crate::exchange::{Exchange, Periodic, Plan};
use crate::model::Name;
use crate::model::Value;
use crate::model::table::Message;
use crate::support::failure::Failure;

pub const FAMILY: Family = Family {
    heading: "MGL Avionics",
    device: "MGL device",
    speaks: Some(Name::of(super::ID)),
    bitrate: Some(250_000),
    requests: || {
        [sensors(), motors(), engine_data(), breakers(), extenders(), transponder()]
            .into_iter()
            .flatten()
            .collect()
    },
};

const ROLL: Argument<String> = Argument::new("roll");
const PITCH: Argument<String> = Argument::new("pitch");
const YAW: Argument<String> = Argument::new("yaw");
const MOTOR: Argument<String> = Argument::new("motor");
const PRESET: Argument<String> = Argument::new("preset");
const ITEM: Argument<String> = Argument::new("item");
const VALUE: Argument<String> = Argument::new("value");
const ENGAGE: Argument<bool> = Argument::new("engage");
const OUTPUTS: Argument<String> = Argument::new("outputs");
const PORT: Argument<String> = Argument::new("port");
const TEXT: Argument<String> = Argument::new("text");
const CRLF: Argument<bool> = Argument::new("crlf");
const MODE: Argument<String> = Argument::new("mode");
const ADDRESS: Argument<String> = Argument::new("address");
const ALLOW_SEVERAL: Argument<bool> = Argument::new("allow_several");
const ALTITUDE: Argument<String> = Argument::new("altitude");

// In ms.
const ATTITUDE_PERIOD: u32 = 100;
const SERVO_PERIOD: u32 = 60;
const TRANSPONDER_PERIOD: u32 = 1000;
const LONGEST_TRANSPONDER_PERIOD: u32 = 3000;

/// What an extender can hold for each serial port, in bytes.
const SERIAL_BUFFER: usize = 256;
const MOVES: &str = "move the flaps or the trim";
const RADIATES: &str = "make the transponder broadcast this to air traffic";

fn frame(given: &Given, message: &'static Message) -> Result<Frame> {
    let mut payload = given.fill(message)?;
    // A command that names its receiver has a field called after the device.
    if let Some(device) = [RDAC, ECB, SERVO].iter().find(|device| message.field(device.name).is_ok()) {
        payload = payload.set(device.name, given.get(NODE)?)?;
    }
    Ok(payload.frame(host_id(message)))
}

fn command(name: &'static str, about: &'static str, message: &'static Message) -> Request {
    Request::new(name, about, move |given| {
        let command = frame(given, message)?;
        inform(Exchange::command(vec![command]).into(), message, &command)
    })
}

fn query(
    name: &'static str,
    about: &'static str,
    message: &'static Message,
    device: &'static Device,
    replies: &'static [&'static Message],
) -> Request {
    Request::new(name, about, move |given| {
        Ok(Exchange::ask(
            frame(given, message)?,
            mgl::replies(device, Some(given.get(NODE)?.into()), replies),
        ))
    })
    .reads()
}

/// A command that gives its number to every device of a kind.
fn numbering(
    name: &'static str,
    about: &'static str,
    message: &'static Message,
    receiver: fn(&Given) -> Result<&'static Device>,
) -> Request {
    Request::new(name, about, move |given| {
        let (device, waiver) = (receiver(given)?, Waiver::of(given, ALLOW_SEVERAL)?);
        let plan = Plan::from(Exchange::command(vec![frame(given, message)?]));
        Ok(plan.guarded(async move |session| guards::only_one(device, waiver, session).await))
    })
    .args([switch(ALLOW_SEVERAL, "Go ahead even if more than one such device is heard")])
}

fn unit(device: &Device) -> Arg {
    or(node(1..=device.count as u8, &format!("Which {}", device.name)), 1)
}

fn for_each(device: &Device, requests: impl IntoIterator<Item = Request>) -> Vec<Request> {
    requests.into_iter().map(|request| request.args([unit(device)])).collect()
}

/// Fields without an argument are sent as "not available".
fn with_gaps(given: &Given, message: &'static Message, optional: &[Argument<String>]) -> Result<Frame> {
    let mut payload = given.fill(message)?;
    for &argument in optional {
        if given.optional(argument)?.is_none() {
            payload = payload.set(argument.name, Value::Null)?;
        }
    }
    Ok(payload.frame(host_id(message)))
}

fn sensors() -> Vec<Request> {
    let angle = |angle: Argument<String>, help| option(&ATTITUDE, angle.name, help).required(false);
    vec![
        numbering("mgl-sensor-address", "Give a compass or AHRS its address", &SET_ADDRESS, |given| {
            Ok(guards::sensor_at(given::raw(field(&SET_ADDRESS, ADDRESS.name), &given.get(ADDRESS)?)? as u32))
        })
            .args([positional(&SET_ADDRESS, ADDRESS.name, "36 is compass 1, and 40 is AHRS 1")])
            .asks("change the address of every compass or AHRS that is connected")
            .example("37"),
        Request::new("mgl-attitude", "Send the attitude and speed that the sensors correct by", |given| {
            let frame = with_gaps(given, &ATTITUDE, &[ROLL, PITCH, YAW])?;
            given.repeated(
                Periodic::harmless(vec![frame]),
                ATTITUDE_PERIOD,
                ATTITUDE.period.map(|(_, longest)| longest),
            )
        })
        .args([angle(ROLL, "The bank angle"), angle(PITCH, "The pitch"), angle(YAW, "The yaw")])
        .args([option(&ATTITUDE, "speed", "The ground speed")])
        .args(repetition(ATTITUDE_PERIOD))
        .example("--roll -10.5 --pitch 2 --speed 120"),
        command("mgl-ahrs", "Command the AHRS", &AHRS_COMMAND)
            .args([positional(&AHRS_COMMAND, "command", "What to do")])
            .asks("reset the horizon of the AHRS")
            .example("level_horizon"),
        command("mgl-compass", "Align or calibrate the compass", &COMPASS_COMMAND)
            .args([positional(&COMPASS_COMMAND, "command", "What to do")])
            .details(
                "A self-calibrating SP-6 takes start_calibration, store_calibration, set_level, set_bank_90 and \
                 set_pitch_90. An older one takes the others.",
            )
            .asks("change the stored calibration of the compass")
            .example("set_north"),
        command("mgl-compass-mode", "Set how the compass makes up for tilt", &COMPASS_MODE)
            .args([positional(&COMPASS_MODE, "mode", "The mode")])
            .details("This command has 3 bytes, and a self-calibrating SP-6 is said to take only those of 2.")
            .asks("change a stored setting of the compass")
            .example("efis_3d"),
    ]
}

fn labels(message: &Message, name: &str) -> impl Iterator<Item = &'static str> + use<> {
    field(message, name).labels.iter().map(|(_, label)| *label)
}

fn motors() -> Vec<Request> {
    const PRESETS: [&Message; 3] = [&FLAPS_PRESET, &PITCH_PRESET, &ROLL_PRESET];
    const SETUPS: [&Message; 2] = [&MOTOR_SETUP_POSITION, &MOTOR_SETUP_DRIVE];
    let drive = |message| {
        [option(message, "direction", "The motor's direction"), option(message, "power", "Its power")]
    };
    let presets = labels(&FLAPS_PRESET, MOTOR.name)
        .zip(PRESETS)
        .map(|(motor, message)| format!("{motor}: {}", accepted(field(message, PRESET.name))));
    let mut preset_names: Vec<_> = PRESETS.iter().flat_map(|message| labels(message, PRESET.name)).collect();
    preset_names.sort_unstable();
    preset_names.dedup();
    let [position, other] = SETUPS.map(|message| accepted(field(message, "value")));
    vec![
        command("mgl-motor-position", "Drive the flaps or a trim to a position", &MOTOR_POSITION)
            .args([
                positional(&MOTOR_POSITION, "motor", "The motor"),
                positional(&MOTOR_POSITION, "position", "Where to"),
                option(&MOTOR_POSITION, "timeout", "When the motor gives up").long("motor-timeout"),
            ])
            .args(drive(&MOTOR_POSITION))
            .asks(MOVES)
            .example("flaps 2048 --direction 1 --power 200 --motor-timeout 5"),
        command("mgl-motor-pulse", "Run a flap or trim motor for a moment", &MOTOR_PULSE)
            .args([
                positional(&MOTOR_PULSE, "motor", "The motor"),
                option(&MOTOR_PULSE, "time", "For how long"),
            ])
            .args(drive(&MOTOR_PULSE))
            .asks(MOVES)
            .example("pitch_trim --time 0.25 --direction 0 --power 128"),
        Request::new("mgl-motor-preset", "Drive the flaps or a trim to a stored position", |given| {
            let message =
                PRESETS[given::raw(field(&FLAPS_PRESET, MOTOR.name), &given.choice(MOTOR)?)? as usize];
            Ok(Exchange::command(vec![frame(given, message)?]))
        })
        .args([
            positional(&FLAPS_PRESET, MOTOR.name, "The motor"),
            choice(bare(PRESET, presets.collect::<Vec<_>>().join("; ")), preset_names)
                .hide_possible_values(true),
        ])
        .asks(MOVES)
        .example("flaps mid1"),
        Request::new("mgl-motor-settings", "Read the setup of the flap and trim controllers", |given| {
            Ok(mgl::motor_setup(frame(given, &MOTOR_SETUP_REQUEST)?))
        })
        .reads(),
        Request::new("mgl-motor-diagnostics", "Read the raw inputs of the flap and trim controllers", |given| {
            Ok(Exchange::survey(frame(given, &MOTOR_DIAGNOSTICS_REQUEST)?, mgl::is_motor_diagnostics)
                .explaining_silence("a controller with release 8 of MGL's protocol does not answer this request"))
        })
        .reads()
        .details("Release 10 of MGL's protocol has this request, and release 8 does not. On `demo`, add --demo-with mgl-release10."),
        Request::new("mgl-motor-setup", "Change an item of the flap and trim setup", |given| {
            let chosen = given.choice(ITEM)?;
            let message =
                SETUPS.into_iter().find(|message| labels(message, ITEM.name).any(|item| item == chosen));
            let message = message.context("no such item")?;
            let command = frame(given, message)?;
            inform(mgl::motor_setup(command).into(), message, &command)
        })
        .args([
            choice(bare(ITEM, "The item"), SETUPS.iter().flat_map(|message| labels(message, ITEM.name))),
            bare(VALUE, format!("{position} for a position, else {other}")),
        ])
        .asks("change the stored setup of the flap and trim controller")
        .example("flaps_mid1 1200"),
        numbering("mgl-servo-number", "Give a servo its number", &SET_SERVO_NUMBER, |_| Ok(&SERVO))
            .args([option(&SET_SERVO_NUMBER, "new_node", "The new number")])
            .details(format!("{SERVO_SOURCE}."))
            .asks("renumber every servo that is connected")
            .example("--new-node 1"),
        Request::new("mgl-servo", "Drive an autopilot servo", servo)
            .args([
                option(&SERVO_COMMAND, "position", "The target"),
                option(&SERVO_COMMAND, "torque", "The torque setting"),
                switch(ENGAGE, "Engage the servo, until the command stops"),
                unit(&SERVO),
            ])
            .args(repetition(SERVO_PERIOD))
            .details(format!("{SERVO_SOURCE}."))
            .asks("move a flight control")
            .example("--node 1 --position 2048 --torque 4 --engage --duration 2s"),
    ]
}

fn servo(given: &Given) -> Result<Plan> {
    let released = given.fill(&SERVO_COMMAND)?.set("servo", given.get(NODE)?)?.set(ENGAGE.name, false)?;
    let rest = given.get(ENGAGE)?.then(|| released.frame(host_id(&SERVO_COMMAND)));
    given.repeated(Periodic { rest, ..Periodic::of(vec![frame(given, &SERVO_COMMAND)?]) }, SERVO_PERIOD, None)
}

fn engine_data() -> Vec<Request> {
    let requests = [
        query(
            "mgl-rdac-calibration",
            "Read an RDAC's calibration",
            &RDAC_CALIBRATION_REQUEST,
            &RDAC,
            RDAC_CALIBRATION,
        )
        .example("--node 2"),
        command("mgl-rdac-calibrate", "Change an item of that calibration", &RDAC_SET_CALIBRATION)
            .args([
                positional(&RDAC_SET_CALIBRATION, "item", "The item"),
                positional(&RDAC_SET_CALIBRATION, "value", "Its raw value"),
            ])
            .asks("change what the engine instruments read")
            .example("--node 2 map 1000"),
        command("mgl-rdac-save", "Save that calibration to flash", &RDAC_STORE_CALIBRATION)
            .asks("write the RDAC's flash memory")
            .example("--node 2"),
    ];
    for_each(&RDAC, requests.map(|request| request.details("The RDAC on `demo` is number 2.")))
}

fn breakers() -> Vec<Request> {
    let breaker = |message| option(message, "breaker", "The breaker");
    let requests = [
        query("mgl-ecb-settings", "Read an ECB's trip settings", &ECB_SETUP_REQUEST, &ECB, ECB_SETTINGS),
        command("mgl-ecb-switch", "Switch a breaker, or reset a tripped one", &ECB_SWITCH)
            .args([breaker(&ECB_SWITCH), positional(&ECB_SWITCH, "state", "The new state")])
            .asks("switch the power to a circuit")
            .example("--breaker 3 on"),
        command("mgl-ecb-trip-current", "Set the current at which a breaker trips", &ECB_TRIP_CURRENT)
            .args([breaker(&ECB_TRIP_CURRENT), positional(&ECB_TRIP_CURRENT, "current", "The current")])
            .asks("change the protection of a circuit")
            .example("--breaker 3 7.5"),
        command("mgl-ecb-trip-time", "Set how fast a breaker trips", &ECB_TRIP_TIME)
            .args([breaker(&ECB_TRIP_TIME), positional(&ECB_TRIP_TIME, "time", "The time")])
            .asks("change the protection of a circuit")
            .example("--breaker 3 0.5"),
        command("mgl-ecb-wigwag", "Start or stop the wig-wag", &ECB_WIGWAG)
            .args([positional(&ECB_WIGWAG, "state", "The new state")])
            .asks("switch the power to the wig-wag circuits")
            .example("on"),
        command("mgl-ecb-wigwag-time", "Set the wig-wag's time", &ECB_WIGWAG_TIME)
            .args([positional(&ECB_WIGWAG_TIME, "time", "The time")])
            .asks("change a stored setting of the ECB")
            .example("0.5"),
    ];
    for_each(&ECB, requests)
}

fn extenders() -> Vec<Request> {
    let id = |given: &Given| given.get(NODE).map(|node| extender_id(&EXTENDER_OUTPUTS, node.into()));
    let filled = |name, about, message: &'static Message| {
        Request::new(name, about, move |given| {
            Ok(Exchange::command(vec![given.fill(message)?.frame(id(given)?)]))
        })
    };
    let port = |name, help| option(&EXTENDER_PORT_SETUP, name, help);
    let requests = [
        Request::new(
            "mgl-extender-outputs",
            "Set an extender's outputs, which also wakes its CAN side",
            move |given| {
                Ok(Exchange::command(vec![given.flags(&EXTENDER_OUTPUTS, OUTPUTS)?.frame(id(given)?)]))
            },
        )
        .args([flags(&EXTENDER_OUTPUTS, OUTPUTS, "The outputs to turn on; the others go off")])
        .asks("switch the extender's outputs, and cut its link to the EFIS")
        .example("output1,output5"),
        filled("mgl-extender-port", "Set up a serial port", &EXTENDER_PORT_SETUP)
            .args([
                port("port", "The port"),
                port("baud_rate", "Its speed"),
                or(port("stop_bits", "The stop bits"), 1),
                or(port("parity", "The parity"), "none"),
                or(port("data_bits", "The data bits"), 8).hide(true),
                or(port("receive_timeout", "Forward what has come after this much silence"), 10),
                or(port("threshold", "Or once this much has come"), 8),
            ])
            .asks("change the bit rate of a serial port")
            .example("--port 1 --baud-rate 9600"),
        Request::new("mgl-extender-write", "Send text out of a serial port", move |given| {
            let text = given.get(TEXT)? + if given.get(CRLF)? { "\r\n" } else { "" };
            if !(1..=SERIAL_BUFFER).contains(&text.len()) {
                bail!(Failure::usage(format!("the text takes 1 to {SERIAL_BUFFER} bytes")));
            }
            let port = given::value(field(&EXTENDER_SERIAL_DATA, PORT.name), &given.get(PORT)?)?;
            let payload = EXTENDER_SERIAL_DATA.payload().set(PORT.name, port.clone())?;
            let frames = text
                .as_bytes()
                .chunks(7)
                .map(|chunk| Ok(payload.set_bytes("text", chunk)?.frame(id(given)?)));
            let note =
                format!("extender {} was told to write {text:?} to serial port {port}", given.get(NODE)?);
            Ok(Exchange::command(frames.collect::<Result<_>>()?).noting(note))
        })
        .args([
            option(&EXTENDER_SERIAL_DATA, PORT.name, "The port"),
            bare(TEXT, format!("Up to {SERIAL_BUFFER} bytes")),
            switch(CRLF, "End it with CR and LF"),
        ])
        .example("--port 1 HELLO --crlf"),
        filled("mgl-extender-number", "Give an extender another number", &EXTENDER_ADDRESS)
            .args([option(&EXTENDER_ADDRESS, "new_node", "The new number")])
            .asks("change the extender's address")
            .example("--new-node 2"),
    ];
    for_each(&EXTENDER, requests)
}

fn transponder() -> Vec<Request> {
    let control = |name, help| option(&HOST_CONTROL, name, help);
    let requests = [
        Request::new("mgl-transponder", "Operate the transponder", |given| {
            if given.choice(MODE)? == "alt" && given.optional(ALTITUDE)?.is_none() {
                bail!(Failure::usage("mode alt needs --altitude").hint("give it in ft, or use --mode on"));
            }
            let control = frame(given, &HOST_CONTROL)?;
            let frames = vec![with_gaps(given, &HOST_IDENTITY, &[ALTITUDE])?, control];
            let periodic = Periodic { replies: mgl::transponder_replies(), ..Periodic::harmless(frames) };
            let plan = given.repeated(
                periodic.awaited_as(&HOST_CONTROL),
                TRANSPONDER_PERIOD,
                Some(LONGEST_TRANSPONDER_PERIOD),
            )?;
            inform(plan, &HOST_CONTROL, &control)
        })
        .args([
            control(MODE.name, "The mode"),
            control("squawk", "The code"),
            control("icao_address", "The aircraft's address"),
            option(&HOST_IDENTITY, "aircraft_id", "")
                .help("The registration or flight number: up to 8 letters and digits"),
            option(&HOST_IDENTITY, ALTITUDE.name, "The pressure altitude").required(false),
            or(control("category", "The aircraft's category"), 0),
            or(control("size_code", "Its length and width code"), 0),
            or(control("speed_class", "Its top speed"), "unknown"),
            flag(&HOST_CONTROL, "ident", "Squawk ident"),
            flag(&HOST_CONTROL, "in_flight", "The aircraft is in flight"),
            flag(&HOST_CONTROL, "adsb_in", "It can show ADS-B traffic"),
        ])
        .details("The transponder drops to standby 4 s after the last of these.")
        .example("--mode standby --squawk 1234 --icao-address ABCDEF --aircraft-id N82381"),
        Request::new("mgl-squitter", "Give the transponder a position for extended squitter", |given| {
            let frames = [&SQUITTER_VELOCITY, &SQUITTER_LATITUDE, &SQUITTER_LONGITUDE]
                .map(|message| frame(given, message));
            let frames = frames.into_iter().collect::<Result<_>>()?;
            given.repeated(Periodic::harmless(frames), TRANSPONDER_PERIOD, Some(LONGEST_TRANSPONDER_PERIOD))
        })
        .args([
            option(&SQUITTER_LATITUDE, "latitude", "North is positive"),
            option(&SQUITTER_LONGITUDE, "longitude", "East is positive"),
            option(&SQUITTER_LATITUDE, "altitude", "Above mean sea level"),
            option(&SQUITTER_LONGITUDE, "utc", "").help("The time, as HH:MM:SS; it does not advance"),
            option(&SQUITTER_VELOCITY, "gps_fix", "The code of the fix"),
            or(option(&SQUITTER_LATITUDE, "satellites", "The satellites tracked"), 0),
            or(option(&SQUITTER_VELOCITY, "track", "The track"), 0),
            or(option(&SQUITTER_VELOCITY, "ground_speed", "The ground speed"), 0),
            or(option(&SQUITTER_VELOCITY, "geoid_height", "The height of the geoid"), 0),
        ])
        .example("--latitude -34 --longitude 18.5 --altitude 1000 --utc 12:30:00 --gps-fix 3"),
    ];
    requests.map(|request| request.args(repetition(TRANSPONDER_PERIOD)).asks(RADIATES)).into()
}
