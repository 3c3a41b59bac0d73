//! What the user knows about a bus, in the form in which protocols get it.

use std::any::Any;
use std::rc::Rc;

use super::{Layer, ProtocolId};

/// A protocol, or a layer that implies it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Name {
    pub protocol: ProtocolId,
    pub layer: Option<Layer>,
}

impl Name {
    pub const fn of(protocol: ProtocolId) -> Name {
        Name { protocol, layer: None }
    }

    pub const fn of_layer(protocol: ProtocolId, layer: Layer) -> Name {
        Name { protocol, layer: Some(layer) }
    }

    pub fn as_str(self) -> &'static str {
        self.layer.map_or(self.protocol.name(), Layer::name)
    }
}

/// The layers that the user has named, for the whole bus or for a frame's id.
#[derive(Clone, Copy, Debug, Default)]
pub struct NamedLayers<'a> {
    pub carried: &'a [Name],
    pub pinned: Option<Layer>,
}

impl NamedLayers<'_> {
    #[inline(always)]
    pub fn has(self, layer: Layer) -> bool {
        self.pinned == Some(layer) || self.carried.iter().any(|name| name.layer == Some(layer))
    }
}

/// The settings of each protocol that has any, in a type of the protocol's own.
#[derive(Clone, Debug, Default)]
pub struct Setup(Vec<Rc<dyn Any>>);

impl Setup {
    /// The defaults, if the user has said nothing.
    pub fn get<T: Any + Clone + Default>(&self) -> T {
        self.0.iter().find_map(|settings| settings.downcast_ref()).cloned().unwrap_or_default()
    }

    pub fn change<T: Any + Clone + Default>(&mut self, change: impl FnOnce(&mut T)) {
        let mut settings = self.get();
        change(&mut settings);
        self.0.retain(|old| !old.is::<T>());
        self.0.push(Rc::new(settings));
    }

    #[cfg(test)]
    pub fn of(settings: impl Any) -> Setup {
        Setup(vec![Rc::new(settings)])
    }
}
