//! Which frames are shown. Hidden frames are still decoded: they are evidence and parts of transfers.

use std::hash::{Hash, Hasher};

use rustc_hash::FxHasher;
use wildmatch::WildMatch;

use super::names::Subject;
use super::stream::PerStream;
use crate::can::capture::Captured;
use crate::can::frame::Kind;
use crate::can::id_set::IdSet;
use crate::model::{Decoded, Tone};

#[derive(Clone, Debug, Default)]
pub struct Filter {
    pub ids: Vec<IdSet>,
    /// Single names, which may hold wildcards.
    pub only: Vec<WildMatch>,
    /// Paths of names. A frame passes if it matches one of these or one of `only`.
    pub subjects: Vec<Subject>,
    pub nodes: Vec<u32>,
}

impl Filter {
    /// Within an option any value may match; every option given must.
    #[inline]
    pub fn passes(&self, captured: &Captured, decoded: &Decoded) -> bool {
        self.is_empty() || self.matches(captured, decoded)
    }

    pub fn is_empty(&self) -> bool {
        self.ids.is_empty() && self.nodes.is_empty() && self.only.is_empty() && self.subjects.is_empty()
    }

    fn matches(&self, captured: &Captured, decoded: &Decoded) -> bool {
        let frame = &captured.frame;
        let names = || {
            [Some(decoded.protocol.name()), decoded.layer, decoded.device, decoded.message, decoded.alias]
                .into_iter()
                .flatten()
        };
        (self.ids.is_empty()
            || frame.kind() != Kind::Error && self.ids.iter().any(|set| set.holds(frame.id())))
            && (self.nodes.is_empty() || decoded.node.is_some_and(|node| self.nodes.contains(&node)))
            && (self.only.is_empty() && self.subjects.is_empty()
                || self.subjects.iter().any(|subject| subject.matches(captured, decoded))
                || names().any(|name| self.only.iter().any(|glob| glob.matches(name))))
    }
}

/// Lets a message through only if it says something else than last time.
#[derive(Debug, Default)]
pub struct Changes {
    /// For each multiplex code, a digest of the values and one of the warnings.
    digests: PerStream<Vec<(u8, [u64; 2])>>,
}

impl Changes {
    pub fn is_news(&mut self, captured: &Captured, decoded: &Decoded) -> bool {
        let mut hasher = FxHasher::default();
        let values = decoded.entries.iter().filter(|entry| entry.tone != Tone::Counter);
        if decoded.entries.is_empty() {
            captured.frame.hash(&mut hasher);
        }
        for entry in values {
            hasher.write_u64(entry.value.digest());
        }
        decoded.node.hash(&mut hasher);

        // A warning is news when it comes or changes, but its going is none.
        let warnings = decoded.warnings.iter().fold(0u64, |digest, warning| {
            let mut hasher = FxHasher::with_seed(digest as usize);
            warning.hash(&mut hasher);
            hasher.finish() | 1
        });
        let (known, now) =
            (self.digests.get_or_insert_with(decoded.stream, Vec::new), [hasher.finish(), warnings]);
        let Some((_, before)) = known.iter_mut().find(|(code, _)| *code == decoded.multiplex) else {
            known.push((decoded.multiplex, now));
            return true;
        };
        let [values, warned] = std::mem::replace(before, now);
        values != hasher.finish() || warnings != 0 && warnings != warned
    }
}
