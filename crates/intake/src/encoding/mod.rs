//! Bytes to text, with nothing replaced and nothing guessed.

mod decoder;
mod legacy;
mod stream;

pub(crate) use decoder::{decode, preview};
pub(crate) use stream::StreamDecoder;
