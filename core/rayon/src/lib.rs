//! Stands in for `rayon` under OxiDD: a "pool" whose one thread is the caller's.

use std::convert::Infallible;

#[derive(Default)]
pub struct ThreadPoolBuilder;

impl ThreadPoolBuilder {
    pub fn new() -> Self {
        Self
    }

    pub fn num_threads(self, _threads: usize) -> Self {
        self
    }

    pub fn thread_name(self, _name: impl FnMut(usize) -> String) -> Self {
        self
    }

    pub fn stack_size(self, _bytes: usize) -> Self {
        self
    }

    pub fn build(self) -> Result<ThreadPool, Infallible> {
        Ok(ThreadPool)
    }
}

pub struct ThreadPool;

impl ThreadPool {
    pub fn current_num_threads(&self) -> usize {
        1
    }

    pub fn install<R>(&self, job: impl FnOnce() -> R) -> R {
        job()
    }

    pub fn join<A, B>(&self, first: impl FnOnce() -> A, second: impl FnOnce() -> B) -> (A, B) {
        (first(), second())
    }

    pub fn broadcast<R>(&self, job: impl Fn(BroadcastContext) -> R) -> Vec<R> {
        vec![job(BroadcastContext)]
    }
}

pub struct BroadcastContext;

impl BroadcastContext {
    pub fn index(&self) -> usize {
        0
    }

    pub fn num_threads(&self) -> usize {
        1
    }
}
