//! Changes an interface's bit rate and mode, and puts them back. It has no way to transmit.

use std::io;

use anyhow::{Context, Result, bail};
use socketcan::nl::CanBitTiming;
use socketcan::{CanCtrlMode, CanInterface, InterfaceCanParams};

use super::link::Link;
use super::setting::Setting;
use super::{diagnose, link, setting};
use crate::support::failure::Failure;

/// The kernel accepts a rate that its clock misses by 5 %, which no bus does.
const TOLERANCE: f64 = 0.01;
/// The slcan driver lets this code of the kernel's own escape when a signal comes while it waits.
const ERESTARTSYS: i32 = 512;

pub struct Adapter {
    interface: CanInterface,
    /// Both as they were at the start.
    link: Link,
    settings: InterfaceCanParams,
}

impl Adapter {
    /// Changes nothing.
    pub fn open(name: &str) -> Result<Adapter> {
        let link = diagnose::find(name, &link::all()?)?;
        let interface = CanInterface::open_iface(link.index);
        let settings =
            if link.is_virtual { Ok(InterfaceCanParams::default()) } else { interface.can_params() };
        let settings = settings.with_context(|| format!("cannot read the settings of {name}"))?;
        Ok(Adapter { interface, link, settings })
    }

    pub fn link(&self) -> &Link {
        &self.link
    }

    /// False for a virtual interface, and for a serial adapter before Linux 6.0.
    pub fn takes_bitrate(&self) -> bool {
        self.settings.state.is_some()
    }

    pub fn former_bitrate(&self) -> Option<u32> {
        self.former_timing().map(|timing| timing.bitrate)
    }

    pub fn was_listen_only(&self) -> bool {
        self.had(CanCtrlMode::ListenOnly)
    }

    /// Kernels before 5.17 tell only when the mode is set.
    pub fn lacks_listen_only(&self) -> bool {
        self.settings.ctrl_mode_supported.is_some_and(|modes| modes & CanCtrlMode::ListenOnly.mask() == 0)
    }

    /// Whether its driver can send an error frame for each bus error. Kernels before 5.17 do not tell.
    pub fn reports_bus_errors(&self) -> bool {
        self.settings.ctrl_mode_supported.is_some_and(|modes| modes & CanCtrlMode::BerrReporting.mask() != 0)
    }

    /// Asks to change nothing, since only the kernel knows who may change the link.
    pub fn is_permitted(&self) -> bool {
        let result = setting::change(self.link.index, Setting::Nothing);
        !result.is_err_and(|error| error.kind() == io::ErrorKind::PermissionDenied)
    }

    pub fn bring_up(&self) -> Result<()> {
        self.enable(true).map_err(|error| self.failure("bring up", error))
    }

    /// Takes the link down, and brings it up at `bitrate`. If the controller cannot make that rate, it
    /// returns false and the link stays down. `reports_errors` asks for an error frame for each bus error.
    pub fn start(&self, bitrate: u32, listen_only: bool, reports_errors: bool) -> Result<bool> {
        self.enable(false).map_err(|error| self.failure("take down", error))?;
        match self.set_mode(CanCtrlMode::ListenOnly, listen_only) {
            Err(error) if error.raw_os_error() == Some(libc::EOPNOTSUPP) => {
                bail!(diagnose::no_listen_only(&self.link))
            }
            result => result.map_err(|error| self.failure("set the mode of", error))?,
        }
        // Not every driver has it. Without it, a wrong rate only looks like silence.
        let _ =
            self.set_mode(CanCtrlMode::BerrReporting, reports_errors || self.had(CanCtrlMode::BerrReporting));
        match self.set_bitrate(bitrate) {
            Err(error) if matches!(error.raw_os_error(), Some(libc::EINVAL | libc::EDOM | libc::ERANGE)) => {
                return Ok(false);
            }
            result => result.map_err(|error| self.failure("set the bit rate of", error))?,
        }
        if !self.bitrate().is_some_and(|actual| is_close(actual, bitrate)) {
            return Ok(false);
        }
        self.bring_up().map(|()| true)
    }

    /// Puts back what can be, and says how the link is left.
    pub fn restore(&self) -> Result<String> {
        let put_back = || -> io::Result<Option<u32>> {
            self.enable(false)?;
            for mode in [CanCtrlMode::ListenOnly, CanCtrlMode::BerrReporting] {
                self.set_mode(mode, self.had(mode))?;
            }
            let leftover = match self.former_bitrate() {
                Some(bitrate) => self.set_bitrate(bitrate).map(|()| None)?,
                // The kernel has no way to unset a rate, and the link must not come up at a wrong one.
                None => self.bitrate(),
            };
            self.enable(self.link.enabled && leftover.is_none()).map(|()| leftover)
        };
        let name = self.link.name;
        Ok(match put_back().map_err(|error| self.failure("restore", error))? {
            None => format!("{name} is as it was before"),
            Some(_) if self.link.enabled => {
                format!("{name} is left down, as the kernel never knew its bit rate; start slcand again")
            }
            Some(bitrate) => {
                format!(
                    "{name} is down again; the kernel keeps the last rate tried, {bitrate}, so set the right one"
                )
            }
        })
    }

    fn bitrate(&self) -> Option<u32> {
        super::bitrate(self.link.name.as_str())
    }

    fn former_timing(&self) -> Option<CanBitTiming> {
        self.settings.bit_timing.filter(|timing| super::is_bitrate(timing.bitrate))
    }

    fn had(&self, mode: CanCtrlMode) -> bool {
        self.settings.ctrl_mode.is_some_and(|modes| modes.has_mode(mode))
    }

    /// The former rate gets its former sample point and jump width too.
    fn set_bitrate(&self, bitrate: u32) -> io::Result<()> {
        let timing = match self.former_timing() {
            // The kernel takes a rate or the lengths of a bit's segments, but not both.
            Some(former) if former.bitrate == bitrate && former.tq > 0 => {
                CanBitTiming { bitrate: 0, ..former }
            }
            _ => CanBitTiming { bitrate, ..CanBitTiming::default() },
        };
        self.change(Setting::Timing(timing))
    }

    /// Some kernels refuse even to turn off a mode that the driver lacks.
    fn set_mode(&self, mode: CanCtrlMode, is_on: bool) -> io::Result<()> {
        let modes = self.interface.ctrlmodes().map_err(io::Error::other)?;
        if modes.is_some_and(|modes| modes.has_mode(mode)) == is_on {
            return Ok(());
        }
        self.change(Setting::Mode(mode, is_on))
    }

    fn enable(&self, is_enabled: bool) -> io::Result<()> {
        self.change(Setting::Enabled(is_enabled))
    }

    fn change(&self, setting: Setting) -> io::Result<()> {
        match setting::change(self.link.index, setting) {
            Err(error) if error.raw_os_error() == Some(ERESTARTSYS) => {
                setting::change(self.link.index, setting)
            }
            result => result,
        }
    }

    fn failure(&self, action: &str, error: io::Error) -> anyhow::Error {
        match link::by_index(self.link.index) {
            Some(_) => Failure::failed(format!("cannot {action} {}: {error}", self.link.name))
                .hint("the driver may have said why: sudo dmesg | tail"),
            None => diagnose::gone(&self.link),
        }
        .into()
    }
}

fn is_close(actual: u32, wanted: u32) -> bool {
    f64::from(actual.abs_diff(wanted)) <= TOLERANCE * f64::from(wanted)
}
