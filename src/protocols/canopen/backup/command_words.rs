//! Whether a maker's name for an object sounds like that of a command. An EDS file has no other way to say so.

use crate::protocols::canopen::eds::declaration::Declaration;
use crate::protocols::canopen::eds::names::snake_case;

/// Commands and set points, and what takes a node off the bus if it is copied from another.
const COMMANDS: &str = "command cmd controlword control_word setpoint set_point setting_value sollwert target preset \
    save store restore reset restart reboot execute write jog injection bootloader boot_loader erase \
    node_id nodeid bit_rate bitrate baud baudrate";
/// These name a command, as in "Start homing", unless a quantity stands beside them, as in "Start delay".
const ACTIONS: &str = "enable disable activate start stop run go halt move home homing open close release tare zero \
    calibrate teach trigger clear unlock output relay";
const QUANTITIES: &str = "time timeout timer delay period interval rate ramp limit max maximum min minimum threshold \
    window gain factor scale scaling offset filter polarity mask option method type source configuration config deceleration \
    acceleration";

/// A field's name has lost the capitals that part the words of `TargetPosition`, so the titles count too.
pub fn is_named_as_command(declaration: &Declaration) -> bool {
    let parent = declaration.parent.as_ref().map_or("", |parent| &parent.title);
    let titles = [parent, &declaration.title].map(|title| snake_case(&spaced(title)));
    let name = format!("_{}_{}_{}_", declaration.object.field.name, titles[0], titles[1])
        .replace(|character: char| character.is_ascii_digit(), "");
    let has = |words: &str| words.split_whitespace().any(|word| name.contains(&format!("_{word}_")));
    has(COMMANDS) || has(ACTIONS) && !has(QUANTITIES)
}

/// With a space before each capital that begins a word: `PIDResetNow` becomes `PID Reset Now`.
fn spaced(title: &str) -> String {
    let (mut words, mut previous, mut rest) = (String::new(), ' ', title.chars().peekable());
    while let Some(character) = rest.next() {
        let is_before_lower = rest.peek().is_some_and(|next| next.is_lowercase());
        if character.is_uppercase() && (!previous.is_uppercase() || is_before_lower) {
            words.push(' ');
        }
        words.push(character);
        previous = character;
    }
    words
}
