//! sigrok-cli decodes the drivers' serial traces.
