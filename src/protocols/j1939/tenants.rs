//! Which device holds each address. A device is known by its NAME, so two that use one address in turn stay two.

use super::header::NULL;

/// Further NAMEs on one address take the place of the last.
const MAX_TENANTS: usize = 16;

pub struct Tenants {
    /// For each address, the NAMEs that have claimed it, and the place of the latest among them.
    addresses: Vec<(Vec<[u8; 8]>, u8)>,
}

impl Default for Tenants {
    fn default() -> Tenants {
        Tenants { addresses: vec![Default::default(); 256] }
    }
}

impl Tenants {
    /// What was sent before the first claim is put down to the first claimant.
    pub fn follow_claim(&mut self, address: u8, name: [u8; 8]) {
        if address == NULL {
            return;
        }
        let (names, latest) = &mut self.addresses[usize::from(address)];
        let place = names.iter().position(|known| *known == name).unwrap_or_else(|| {
            names.truncate(MAX_TENANTS - 1);
            names.push(name);
            names.len() - 1
        });
        *latest = place as u8;
    }

    #[inline]
    pub fn at(&self, address: u8) -> u8 {
        self.addresses[usize::from(address)].1
    }
}
