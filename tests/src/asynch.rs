//! The files in `rigs/`, as they are.

use ht16511::asynch::{Discovery, Ht16511};
use ht16523::asynch::Ht16523;
use ht16528::asynch::{Bus, Ht16528, ReadBus};
use maybe_async::must_be_async as flavour;
use vfd_common::asynch::{CharacterDisplay, Dimming, GridPatterns, Grids, Link, ReadLink};

use crate::Reply;
use crate::rig::Pending;

const IS_ASYNC: bool = true;

fn boxed<'a>(reply: impl Future<Output = Reply> + 'a) -> Pending<'a> {
    Box::pin(reply)
}

macro_rules! send_screen {
    ($screen:ident.flush($vfd:ident)) => {
        $screen.flush_async($vfd)
    };
    ($screen:ident.restore($vfd:ident)) => {
        $screen.restore_async($vfd)
    };
}

#[path = "rigs/mod.rs"]
pub(crate) mod rigs;

async fn finish(pending: Pending<'_>) -> Reply {
    pending.await
}
