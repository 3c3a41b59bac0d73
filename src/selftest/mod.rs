//! Tests of the whole program, which belong to no one layer.

mod fuzz;
#[cfg(test)]
mod properties;
#[cfg(test)]
mod structure;
