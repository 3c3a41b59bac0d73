//! How much a finding should worry the owner of the bus. Every command ranks by this alone.

use std::time::Duration;

use super::{Cause, Finding, Scope};
use crate::can::capture::EventKind;
use crate::model::table::Purpose;
use crate::model::{Guessed, Warning};

/// A shorter silence is a pause, which busy devices and adapters cause too.
pub const LONGEST_PAUSE: Duration = Duration::from_secs(2);
/// The same for a device that sends nothing but its maker's own messages, whose rules are not known.
pub const LONGEST_UNKNOWN_PAUSE: Duration = Duration::from_secs(10);
/// A healthy bus loses a frame now and then. This many broken transfers or skipped counters are more than that.
const OFTEN: u64 = 5;

/// The gravest comes first.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Severity {
    Problem,
    Warning,
    Note,
}

impl Severity {
    pub fn name(self) -> &'static str {
        match self {
            Severity::Problem => "problem",
            Severity::Warning => "warning",
            Severity::Note => "note",
        }
    }
}

impl Finding {
    pub fn severity(&self) -> Severity {
        let severity = match &self.cause {
            Cause::Silence(silence) if silence.longest < LONGEST_PAUSE && silence.has_heartbeat => {
                Severity::Warning
            }
            Cause::Silence(silence) if silence.longest < LONGEST_PAUSE => Severity::Note,
            Cause::Silence(silence)
                if silence.scope == Scope::Device
                    && !silence.is_understood
                    && silence.longest < LONGEST_UNKNOWN_PAUSE =>
            {
                Severity::Note
            }
            Cause::Silence(silence) if silence.scope > Scope::Messages || silence.has_heartbeat => {
                Severity::Problem
            }
            Cause::Silence(silence) if silence.is_understood => Severity::Warning,
            Cause::Silence(_) | Cause::Absent(_) | Cause::Moved { .. } | Cause::Replaced => Severity::Note,
            Cause::Unanswered(_) if self.who.purpose == Purpose::Heartbeat => Severity::Warning,
            Cause::Unanswered(_) => Severity::Note,
            Cause::Warning(
                Warning::BrokenTransfer(_) | Warning::SkippedCounter { .. } | Warning::SenderError(_),
            ) if self.count < OFTEN => Severity::Note,
            Cause::Warning(_) | Cause::Stale(_) => Severity::Warning,
            // This is the capture's trouble, and not the bus's.
            Cause::Event(EventKind::Dropped { .. } | EventKind::Overrun { .. }) => Severity::Warning,
            Cause::Fault(_)
            | Cause::RisingErrors { .. }
            | Cause::LostHeartbeat(_)
            | Cause::Reboot
            | Cause::Twins(_)
            | Cause::SharedId { .. }
            | Cause::ContestedAddress { .. }
            | Cause::Conflict(_)
            | Cause::ErrorFrame(_)
            | Cause::Event(_) => Severity::Problem,
        };
        match severity {
            Severity::Problem if self.rests_on_guess() => Severity::Warning,
            Severity::Warning if self.rests_on_guess() => Severity::Note,
            severity => severity,
        }
    }

    /// Whether it would go if its frame was read by a wrong guess. A silence would not.
    pub fn rests_on_guess(&self) -> bool {
        self.who.guessed != Guessed::Nothing && !matches!(self.cause, Cause::Silence(_) | Cause::Stale(_))
    }

    /// For a finding as it is observed: whether an episode begins or grows graver with it.
    pub fn is_new_episode(&self) -> bool {
        !self.is_return() && !self.is_repeat
    }

    /// For a finding as it is observed: whether a problem, or another episode of one, begins with it.
    pub fn begins_problem(&self) -> bool {
        self.severity() == Severity::Problem && self.is_new_episode()
    }
}
