//! What people write and read: numbers, lists and messages.

pub mod message;

pub mod lines;
pub mod number;
