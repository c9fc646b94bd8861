//! Speaking to Cargo from a build script.

use std::env;

/// `OUT_DIR` alone does not tell, since `cargo run` and `cargo test` set it too.
pub fn is_in_build_script() -> bool {
    ["OUT_DIR", "HOST", "TARGET"].iter().all(|name| env::var_os(name).is_some())
}

/// Prints an instruction, if this is a build script.
pub fn instruct(name: &str, value: &str) {
    if is_in_build_script() {
        // A line break would start another instruction.
        println!("cargo:{name}={}", value.replace(['\n', '\r'], "?"));
    }
}
