//! Where `monitor` prints: in the thread that decodes, or for a log in one beside it.

use std::io::{self, IsTerminal};
use std::mem;
use std::os::unix::fs::{FileTypeExt, MetadataExt};
use std::sync::mpsc::{self, Receiver, Sender};
use std::thread;

use anyhow::{Context, Result};

use super::page::{Packer, Page, Unpacked, Unpacker};
use super::{Format, Printer};
use crate::can::capture::{Captured, Event};
use crate::model::Decoded;
use crate::support::output_file::duplicate;

/// One page is filled while these wait or are printed.
const SPARE_PAGES: usize = 3;
const PAGE_SIZE: usize = 8192;
/// A batch with fewer lines than this is printed before the next is read.
const FEW_LINES: usize = 16;

pub enum Outlet {
    Direct(Box<Printer>),
    Relayed(Box<Relay>),
}

impl Outlet {
    /// Only a log comes fast enough to be worth waking a second thread.
    pub fn new(printer: Printer, is_log: bool) -> Result<Outlet> {
        let has_second_core = || thread::available_parallelism().is_ok_and(|cores| cores.get() > 1);
        Ok(match is_log && !mixes_with_stderr().unwrap_or(true) && has_second_core() {
            true => Outlet::Relayed(Box::new(Relay::start(printer)?)),
            false => Outlet::Direct(Box::new(printer)),
        })
    }

    #[inline]
    pub fn frame(&mut self, captured: &Captured, decoded: &Decoded) -> Result<()> {
        match self {
            Outlet::Direct(printer) => printer.frame(captured, decoded),
            Outlet::Relayed(relay) => {
                relay.packer.pack(&mut relay.page, captured, decoded);
                relay.count_line()
            }
        }
    }

    pub fn event(&mut self, event: &Event) -> Result<()> {
        match self {
            Outlet::Direct(printer) => printer.event(event),
            Outlet::Relayed(relay) => {
                relay.page.add_event(*event);
                // In CSV it becomes a warning, which must keep its place among the others.
                if relay.format == Format::Csv { relay.flush()? } else { relay.count_line()? }
            }
        }
        Ok(())
    }

    /// After this, all so far gets printed without a further call.
    pub fn end_batch(&mut self) -> Result<()> {
        match self {
            Outlet::Direct(printer) => printer.flush(),
            // A slow pipe may bring no more for hours, and an error in printing must not wait for that.
            Outlet::Relayed(relay) => match mem::take(&mut relay.batch_lines) {
                0 => relay.wait(),
                1..FEW_LINES => relay.flush(),
                _ => relay.hand_over(),
            },
        }
    }

    /// Returns once the batches that have ended are printed.
    pub fn wait(&mut self) -> Result<()> {
        if let Outlet::Relayed(relay) = self { relay.wait() } else { Ok(()) }
    }

    /// Returns once all so far is printed.
    pub fn flush(&mut self) -> Result<()> {
        match self {
            Outlet::Direct(printer) => printer.flush(),
            Outlet::Relayed(relay) => relay.flush(),
        }
    }
}

/// Whether lines and warnings reach one reader, so that only a single thread can keep them in order.
fn mixes_with_stderr() -> io::Result<bool> {
    let (out, err) = (duplicate(io::stdout())?.metadata()?, duplicate(io::stderr())?.metadata()?);
    let has_reader = !out.file_type().is_char_device() || io::stdout().is_terminal();
    Ok(has_reader && (out.dev(), out.ino()) == (err.dev(), err.ino()))
}

pub struct Relay {
    format: Format,
    packer: Packer,
    page: Page,
    spares: Vec<Page>,
    batch_lines: usize,
    full: Sender<Page>,
    /// Nothing follows an error.
    printed: Receiver<Result<Page>>,
}

impl Relay {
    fn start(mut printer: Printer) -> Result<Relay> {
        let ((full, pages), (done, printed)) = (mpsc::channel(), mpsc::channel());
        let (format, mut unpacker) = (printer.format, Unpacker::default());
        let mut print = move |mut page: Page| {
            unpacker.unpack(&mut page, |line| match line {
                Unpacked::Frame(captured, decoded) => printer.frame(captured, decoded),
                Unpacked::Event(event) => {
                    printer.event(event);
                    Ok(())
                }
            })?;
            printer.flush().map(|()| page)
        };
        let run = move || {
            for page in pages {
                let printed = print(page);
                let has_failed = printed.is_err();
                if done.send(printed).is_err() || has_failed {
                    break;
                }
            }
        };
        thread::Builder::new().name("print".into()).spawn(run).context("cannot start a thread")?;
        let spares = (0..SPARE_PAGES).map(|_| Page::default()).collect();
        // A table's header is a line of the first batch.
        let batch_lines = usize::from(format == Format::Csv);
        Ok(Relay {
            format,
            packer: Packer::default(),
            page: Page::default(),
            spares,
            batch_lines,
            full,
            printed,
        })
    }

    #[inline]
    fn count_line(&mut self) -> Result<()> {
        self.batch_lines += 1;
        if self.page.size >= PAGE_SIZE { self.hand_over() } else { Ok(()) }
    }

    /// Waits only if the printing thread is behind.
    fn hand_over(&mut self) -> Result<()> {
        let take_back = || self.printed.recv().context("printing stopped before the end of the log")?;
        let spare = self.spares.pop().map_or_else(take_back, Ok)?;
        // If the thread has ended, its error is waiting in `printed`.
        let _ = self.full.send(mem::replace(&mut self.page, spare));
        Ok(())
    }

    fn wait(&mut self) -> Result<()> {
        for page in self.printed.iter().take(SPARE_PAGES - self.spares.len()) {
            self.spares.push(page?);
        }
        Ok(())
    }

    fn flush(&mut self) -> Result<()> {
        self.hand_over()?;
        self.wait()
    }
}
