//! The files of messages, and how they are read and joined.

mod card_texts;
mod continuation;
mod messages;
