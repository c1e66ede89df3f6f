//! Reversible embeddings of Boolean functions.
