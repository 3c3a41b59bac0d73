//! Writes a file's settings to a node, and reads them back.

use anyhow::{Result, bail};

use super::Backup;
use super::difference::{Coverage, Difference, are_equal};
use super::role::Role;
use super::steps::{self, Step, Write};
use crate::exchange::{Session, is};
use crate::model::table::Kind;
use crate::protocols::canopen::object::Address;
use crate::protocols::canopen::sdo::client::{Client, Mode};
use crate::protocols::canopen::standard::{DEVICE_TYPE, PRODUCT, STORE_ALL, VENDOR};
use crate::protocols::canopen::xdi;
use crate::support::failure::{Exit, Failure};
use crate::support::text::counted;

const REVISION: Address = Address::new(0x1018, 3);

/// Another product has other things at the same indexes. Returns a warning, if there is cause for one.
pub fn check_identity(file: &Backup, node: &Backup, allows_other: bool) -> Result<Option<String>> {
    let mismatch = |(address, name): (Address, &str)| match (file.number(address), node.number(address)) {
        (Some(ours), Some(theirs)) if ours != theirs => {
            Some(format!("the node's {name} is {theirs:#010X}, and the file's {ours:#010X}"))
        }
        (Some(_), None) => Some(format!("the node does not give its {name}")),
        _ => None,
    };
    let identity = [(VENDOR, "vendor id"), (PRODUCT, "product code"), (DEVICE_TYPE, "device type")];
    let unknown =
        file.number(VENDOR).is_none().then(|| "the file does not say which product it is for".to_owned());
    match identity.into_iter().find_map(mismatch).or(unknown) {
        Some(doubt) if allows_other => Ok(Some(doubt)),
        Some(doubt) => bail!(
            Failure::failed(format!("{doubt}; nothing was written"))
                .hint("check --node; if the file does fit this node, add --allow-other-device")
        ),
        None => Ok(mismatch((REVISION, "revision"))),
    }
}

/// An XDi's other settings belong to the indicator that it shows.
pub fn check_setup(file: &Backup, differences: &[Difference], node: u8) -> Result<()> {
    if differences.iter().any(|difference| difference.role == Role::Setup) {
        let [profile, indicator, setup] =
            xdi::objects::ACTIVE.map(|address| file.number(address).unwrap_or(0));
        bail!(Failure::failed("the XDi has another indicator or setup than the file; nothing was written").hint(format!(
            "load it first: canscope send xdi-setup --node {node} --profile {profile} --indicator {indicator} --setup {setup}"
        )));
    }
    Ok(())
}

pub struct Restoration {
    pub node: u8,
    /// What the node held.
    pub held: Backup,
    pub differences: Vec<Difference>,
    pub coverage: Coverage,
    pub stores: bool,
}

impl Restoration {
    fn settings(&self) -> Vec<&Difference> {
        self.differences.iter().filter(|difference| difference.role == Role::Setting).collect()
    }

    pub fn changes_anything(&self) -> bool {
        self.stores || !self.settings().is_empty()
    }

    /// The lines of its question.
    pub fn describe(&self) -> Vec<String> {
        let line = |setting: &Difference| {
            format!(
                "{} {}: {} becomes {}{}",
                setting.address,
                setting.object.name(),
                setting.shown_found(),
                setting.shown_expected(),
                if setting.rests_on_file { " (only the file says that this is no command)" } else { "" }
            )
        };
        let storing = self.stores.then(|| "then the node stores all its settings".to_owned());
        self.settings().into_iter().map(line).chain(storing).collect()
    }

    pub async fn run(&self, session: &mut Session) -> Result<()> {
        let (settings, is_xdi) = (self.settings(), self.held.tables().is_xdi);
        let steps = steps::plan(&settings, &self.held);
        let work = async |client: &mut Client<'_>| self.write_all(client, &steps).await;
        if is_xdi && !steps.is_empty() {
            xdi::client::unlocked(session, self.node, work).await?;
        } else {
            work(&mut Client::new(session, self.node)).await?;
        }
        let mut client = Client::new(session, self.node);
        self.read_back(&mut client, &settings).await?;
        client.session.note(match settings.len() {
            0 => format!("no setting differs, of {} compared, so none was written", self.coverage.compared),
            written => format!("{} written and read back", count(written)),
        });
        if self.stores {
            client.write(STORE_ALL, b"save", Mode::Plain).await?;
            session.note("the node has stored its settings");
        } else if !settings.is_empty() {
            session.note(match is_xdi {
                true => "an XDi saves them by itself within about 10 s",
                false => "they were not stored, so a restart may undo them; --store keeps them",
            });
        }
        Ok(())
    }

    /// A refused step gets a second try after the others, since one limit may have depended on another.
    async fn write_all(&self, client: &mut Client<'_>, steps: &[Step]) -> Result<()> {
        let mut refused = Vec::new();
        for step in steps {
            refused.extend(self.take(client, step).await?.map(|refusal| (step, refusal)));
        }
        let (is_retried, mut refusals) = (refused.len() < steps.len(), Vec::new());
        for (step, refusal) in refused {
            refusals.extend(if is_retried { self.take(client, step).await? } else { Some(refusal) });
        }
        if refusals.is_empty() {
            return Ok(());
        }
        refusals.iter().for_each(|refusal| client.session.warn(refusal));
        let message = format!("{} of {} changes were refused", refusals.len(), steps.len());
        let hint = format!("some nodes take settings only after `nmt pre_operational --node {}`", self.node);
        bail!(
            Failure::new(Exit::Refused, message)
                .hint(self.aftermath())
                .hint(hint)
                .hint("sdo-diff shows what still differs")
        )
    }

    /// Returns the node's refusal. A step that was cut short is undone, so that no PDO is left off or half mapped.
    async fn take(&self, client: &mut Client<'_>, step: &Step) -> Result<Option<String>> {
        let Err((done, error)) = self.write(client, &step.writes).await else { return Ok(None) };
        let is_refused = is(Exit::Refused, &error);
        if !step.undoing.is_empty() && (done > 0 || !is_refused) {
            let undone = client
                .session
                .shielded(async |session| self.undo(&mut Client::new(session, self.node), step).await);
            if let Err(cause) = undone.await {
                client.session.warn(format!("{} may be left switched off ({cause})", step.writes[0].0));
            }
        }
        if is_refused { Ok(Some(error.to_string())) } else { Err(error) }
    }

    /// What was refused before may be refused again, so only the last write must succeed.
    async fn undo(&self, client: &mut Client<'_>, step: &Step) -> Result<()> {
        let mut outcome = Ok(());
        for write in step.undoing.chunks(1) {
            outcome = self.write(client, write).await.map_err(|(_, error)| error);
            if outcome.as_ref().is_err_and(|error| !is(Exit::Refused, error)) {
                break;
            }
        }
        outcome
    }

    /// An error comes with the number of writes that succeeded.
    async fn write(&self, client: &mut Client<'_>, writes: &[Write]) -> Result<(), (usize, anyhow::Error)> {
        for (done, (address, value)) in writes.iter().enumerate() {
            let is_text = matches!(self.held.items[address].declaration.object.field.kind, Kind::Text);
            let written = match is_text && self.held.tables().is_xdi {
                true => xdi::client::write_text(client, *address, value).await,
                false => client.write(*address, value, Mode::Plain).await,
            };
            written.map_err(|error| (done, error))?;
        }
        Ok(())
    }

    async fn read_back(&self, client: &mut Client<'_>, settings: &[&Difference]) -> Result<()> {
        let mut wrong = Vec::new();
        for setting in settings {
            let expected = setting.expected.as_deref().unwrap_or_default();
            let mut found = client.read(setting.address, Mode::Plain).await?;
            if setting.object.field.bits.span > 0 && found.len() <= 4 {
                found.truncate(expected.len());
            }
            if !are_equal(&setting.object, expected, &found) {
                wrong.push(format!(
                    "{} {} is not {}",
                    setting.address,
                    setting.object.name(),
                    setting.shown_expected()
                ));
            }
        }
        if wrong.is_empty() {
            return Ok(());
        }
        let message = format!("the node accepted {} and does not hold the value", count(wrong.len()));
        bail!(Failure::failed(message).with_hints(wrong).hint(self.aftermath()))
    }

    /// What a restore that failed has left behind. Section 9.7 of the XDi's manual gives the time.
    fn aftermath(&self) -> &'static str {
        match self.held.tables().is_xdi {
            true => "what was accepted stays in place, and an XDi saves it by itself within about 10 s",
            false => "what was accepted stays in place; the node was not told to store it",
        }
    }
}

pub fn count(settings: usize) -> String {
    counted(settings, "setting")
}
