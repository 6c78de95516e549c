//! The files in `rigs/`, with `async` and `.await` taken out.

use ht16511::{Discovery, Ht16511};
use ht16523::Ht16523;
use ht16528::{Bus, Ht16528, ReadBus};
use maybe_async::must_be_sync as flavour;
use vfd_common::{CharacterDisplay, Dimming, GridPatterns, Grids, Link, ReadLink};

use crate::Reply;
use crate::rig::Pending;

const IS_ASYNC: bool = false;

fn boxed<'a>(reply: Reply) -> Pending<'a> {
    Box::pin(std::future::ready(reply))
}

macro_rules! send_screen {
    ($screen:ident.flush($vfd:ident)) => {
        $screen.flush($vfd)
    };
    ($screen:ident.restore($vfd:ident)) => {
        $screen.restore($vfd)
    };
}

#[path = "rigs/mod.rs"]
pub(crate) mod rigs;

fn finish(pending: Pending<'_>) -> Reply {
    pollster::block_on(pending)
}
