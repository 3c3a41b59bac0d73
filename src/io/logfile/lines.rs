//! A text format as it comes from a socket, a piece at a time.

use super::ReadOptions;
use super::parse::parser::Parser;
use super::parse::sink::Sink;
use super::text::Text;
use crate::can::capture::Item;
use crate::support::failure::Failure;

pub struct Lines {
    text: Text,
    sink: Sink,
    /// The start of a line whose end has not come.
    rest: Vec<u8>,
}

impl Lines {
    /// `name` is for messages.
    pub fn new(name: String, options: ReadOptions) -> Lines {
        Lines {
            text: Text::new(options.csv),
            sink: Sink::new(name, usize::MAX, options.strict),
            rest: Vec::new(),
        }
    }

    /// Appends the frames of the lines that these bytes complete, also of those before an error.
    pub fn parse(&mut self, bytes: &[u8], items: &mut Vec<Item>) -> Result<(), Failure> {
        self.rest.extend_from_slice(bytes);
        let used = self.text.parse(&self.rest, &mut self.sink);
        items.append(&mut self.sink.batch.items);
        self.rest.drain(..used?);
        Ok(())
    }

    pub fn take_warnings(&mut self) -> Vec<String> {
        std::mem::take(&mut self.sink.batch.warnings)
    }
}
