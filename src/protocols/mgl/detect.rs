//! What speaks for MGL: values that make physical sense, the manual's periods, and a device's other messages.

use super::{Address, Model, ecb, radio, transponder};
use crate::model::table::{Field, Message};
use crate::model::{Evidence, Fit, History, Rarity, Value};

/// Supply voltages of 12 V and 24 V aircraft, with room either side.
const VOLTS: std::ops::RangeInclusive<f64> = 6.0..=36.0;

/// How well the frame fits its message's layout, and whether a working device would send such values.
#[inline]
pub fn shape(address: Address, message: &Message, data: &[u8]) -> Fit {
    let fit = message.fit(data);
    // The set code and the inverted copy are distinct. The address is not tested, as the manual gives three ranges.
    if address.message_id == 5 && message.echo.is_some() && message.has_len(data) {
        return Fit::Distinct;
    }
    if fit < Fit::Loose {
        return fit;
    }
    let word = |index: usize| f64::from(i16::from_le_bytes([data[2 * index], data[2 * index + 1]]));
    match (address.device.model, address.message_id) {
        (Model::Host, 0) => Fit::Distinct,
        (Model::Host | Model::Transponder, 5) => match transponder::AIRCRAFT_ID.read(data) {
            Some(Value::Word(call_sign)) if call_sign.contains(transponder::NO_CHARACTER) => {
                Fit::Misfit("the aircraft id holds a code that is no character")
            }
            _ => Fit::Distinct,
        },
        (Model::Ahrs, 1) => {
            let magnitude = (word(0).powi(2) + word(1).powi(2) + word(2).powi(2)).sqrt();
            // The total is the length of the other three, and about 1 g in all but aerobatics.
            fit.distinct_if(
                (500.0..3000.0).contains(&magnitude) && (word(3).abs() - magnitude).abs() < 0.05 * magnitude,
            )
        }
        (Model::Compass, 1) => {
            let is_moderate =
                |field: &Field| field.number(data).is_some_and(|reading| (512..3584).contains(&reading));
            fit.distinct_if(data[6] >> 4 == 0 && message.fields[1..4].iter().all(is_moderate))
        }
        // Readings of the same 12-bit magnetometer.
        (Model::Compass, 2 | 3) if data.len() == 8 => {
            fit.plausible_if((0..4).all(|index| (512.0..3584.0).contains(&word(index))))
        }
        (Model::Rdac, 2..=4) => {
            fit.plausible_if(data != [0; 8] && (0..4).all(|index| (-100.0..1500.0).contains(&word(index))))
        }
        (Model::Rdac, 7) => {
            let makes_sense = (-40.0..=100.0).contains(&word(0)) && VOLTS.contains(&(word(1) / 57.3758));
            fit.plausible_if(makes_sense).distinct_if(makes_sense && data.len() == 4)
        }
        (Model::Ecb, 0) => {
            let makes_sense = ecb::VOLTAGE
                .read(data)
                .and_then(|volts| volts.as_f64())
                .is_some_and(|volts| VOLTS.contains(&volts));
            fit.distinct_if(makes_sense && data[0] & data[1] == 0).plausible_if(makes_sense)
        }
        // Up to 15 A. A payload that ends in zeros could be anyone's.
        (Model::Ecb, 1) => fit.plausible_if(data[4..] != [0; 4] && data.iter().all(|&tenths| tenths <= 150)),
        (Model::Ecb, 2 | 3) => fit.plausible_if((0..4).all(|index| (1.0..=1000.0).contains(&word(index)))),
        // The host can set no more than 2 s.
        (Model::Ecb, 4) => fit.plausible_if(data[4..] != [0; 4] && data.iter().all(|&tenths| tenths <= 20)),
        (Model::Ecb, 5) => {
            fit.plausible_if((1..=20).contains(&data[3]) && data[4..].iter().all(|&byte| byte == 0))
        }
        // Release 10: the message id is the function, and only the flaps have a last command.
        (Model::Sp10, id @ 0..=2) if data.len() == 4 => {
            let flag_count = if id == 0 { 4 } else { 1 };
            Fit::Loose.plausible_if(u32::from(data[0]) == id && data[1] >> flag_count == 0 && word(1) != 0.0)
        }
        // Any first byte up to 6 would pass.
        (Model::Sp10, 8) => Fit::Loose,
        (Model::Sp10, 14 | 15) => {
            fit.plausible_if(data != [0; 8] && (0..4).all(|index| (0.0..4096.0).contains(&word(index))))
        }
        (Model::Sp10, 0) => {
            fit.distinct_if(data[0] != data[4] && (data[1] | data[5]) >> 4 == 0 && data[2..4] != [0, 0])
        }
        // The two directions.
        (Model::Sp10, 4) => fit.plausible_if(data[0] | data[3] <= 1 && data[1] != 0 && data[4] != 0),
        (Model::Radio, _) => Fit::Loose.distinct_if(radio::is_tuned(message, data)),
        (Model::Servo, 1) if data[0] >> 3 != 0 => Fit::Loose,
        (Model::Extender, 2) => fit
            .distinct_if(fit > Fit::Loose && (data[3] | data[4]) >> 5 == 0 && (88..=228).contains(&data[5])),
        _ => fit,
    }
}

/// How each message of each device has looked.
pub struct Signs {
    messages: Box<[[MessageRecord; 16]; 70]>,
    has_proven_device: bool,
    /// For each radio: whether its active and its standby frequency have been in the air band.
    tunings: [[bool; 2]; 2],
}

#[derive(Clone, Copy, Debug, Default)]
struct MessageRecord {
    fit: Option<Fit>,
    is_punctual: bool,
    is_proven: bool,
}

impl MessageRecord {
    /// The id is a part of it: about one id in 14 is some MGL device's.
    fn rarity(&self) -> Rarity {
        let values = match self.fit {
            None => return Rarity(0),
            Some(Fit::Distinct) => Rarity(11),
            Some(Fit::Plausible) => Rarity(6),
            Some(_) => Rarity(2),
        };
        values + Rarity(3).when(self.is_punctual)
    }
}

impl Default for Signs {
    fn default() -> Signs {
        Signs {
            messages: Box::new([[MessageRecord::default(); 16]; 70]),
            has_proven_device: false,
            tunings: Default::default(),
        }
    }
}

impl Signs {
    /// Its three packets share one id, and the status is little more than a zero and small numbers.
    fn weigh_radio(&mut self, address: Address, message: &Message, fit: Fit) -> Evidence {
        let tunings = &mut self.tunings[address.node() as usize - 1];
        tunings[usize::from(message.name == radio::ACTIVE.name)] |= fit == Fit::Distinct;
        match *tunings {
            [true, true] => Evidence::Proof("a radio's two frequencies are channels of the air band"),
            [false, false] => Evidence::Against,
            _ => Evidence::Siblings,
        }
    }

    pub fn weigh(&mut self, address: Address, message: &Message, fit: Fit, history: &History) -> Evidence {
        if address.device.model == Model::Radio {
            return self.weigh_radio(address, message, fit);
        }
        let Some(messages) = self.messages.get_mut(address.number as usize) else { return Evidence::None };
        if messages.iter().any(|record| record.is_proven) {
            return Evidence::Proof("its device is known");
        }
        // The three squitter messages share an id, whose period is none of theirs.
        let is_shared = (address.device.model, address.message_id) == (Model::Host, 7);
        let periods =
            message.period.filter(|_| !is_shared).zip(history.period.map(|period| period.as_millis()));
        let is_punctual = history.count >= 3
            && periods.is_some_and(|((shortest, longest), ms)| {
                (u128::from(shortest) * 4 / 5..=u128::from(longest) * 6 / 5).contains(&ms)
            });
        // Slower may be someone with `cansend`, and an ECB reports every change. Several times faster is another device.
        let is_hasty = history.count >= 5
            && address.device.model != Model::Ecb
            && periods.is_some_and(|((shortest, _), ms)| ms * 3 < shortest.into());
        let is_steady = history.streak == history.count || history.streak >= 16;
        let own = &mut messages[address.message_id as usize];
        *own = MessageRecord {
            fit: Some(fit).filter(|_| is_steady && (!is_hasty || fit == Fit::Distinct)),
            is_punctual,
            is_proven: false,
        };
        let own = *own;

        let steady = || messages.iter().filter_map(|record| Some((record.fit?, record.is_punctual)));
        let count = |test: fn(Fit, bool) -> bool| {
            steady().filter(|&(fit, is_punctual)| test(fit, is_punctual)).count()
        };
        let (kinds, distinct) = (steady().count(), count(|fit, _| fit == Fit::Distinct));
        let (plausible, punctual) = (
            count(|fit, _| fit >= Fit::Plausible),
            count(|fit, is_punctual| is_punctual && fit >= Fit::Plausible),
        );
        let proof = match own.fit {
            None => None,
            _ if distinct >= 1 && plausible >= 3 => {
                Some("three messages of one device have values that make sense")
            }
            _ if punctual >= 3 || distinct >= 1 && count(|_, is_punctual| is_punctual) >= 2 => {
                Some("a device's messages come at the manual's periods")
            }
            Some(Fit::Distinct) if is_punctual && history.streak >= 20 => {
                Some("a message keeps the manual's period and makes sense")
            }
            Some(Fit::Distinct) if self.has_proven_device && history.streak >= 3 => {
                Some("it makes sense beside a known device")
            }
            // Release 10's status is too short to be distinct, and a unit may have only one function.
            Some(Fit::Plausible)
                if self.has_proven_device && is_punctual && address.device.model == Model::Sp10 =>
            {
                Some("it keeps the manual's period beside a known device")
            }
            _ => None,
        };
        let proof = proof.filter(|_| history.is_proof(messages.iter().map(MessageRecord::rarity).sum()));
        messages[address.message_id as usize].is_proven = proof.is_some();
        self.has_proven_device |= proof.is_some();
        match proof {
            Some(reason) => Evidence::Proof(reason),
            None if is_hasty && distinct == 0 => Evidence::Against,
            None if kinds >= 2 && (distinct >= 1 || plausible >= 2) => Evidence::Siblings,
            None => Evidence::None,
        }
    }
}
