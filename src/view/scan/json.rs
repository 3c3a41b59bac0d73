//! The inventory of `scan` as one JSON object.

use std::time::Duration;

use serde_json::{Value as Json, json};

use crate::engine::coverage::Coverage;
use crate::engine::health::{Device, Fault, Inventory, MessageTotal};
use crate::model::ProtocolId;
use crate::view::coverage;
use crate::view::finding::{self, object, who_to_json};
use crate::view::json::to_serde;

pub fn json(inventories: &[Inventory], coverage: &Coverage, duration: Duration) -> Json {
    let buses: Vec<_> = inventories.iter().map(|inventory| bus_to_json(inventory, duration)).collect();
    json!({ "duration": duration.as_secs_f64(), "coverage": coverage::to_json(coverage), "buses": buses })
}

fn bus_to_json(inventory: &Inventory, duration: Duration) -> Json {
    let Inventory { bus, protocols, devices, others, unknown, findings, sources } = inventory;
    let sources = sources.iter().map(|(rivals, parties)| {
        let devices: Json = parties.iter().map(finding::party_to_json).collect();
        json!({ "quantity": finding::measured_name(rivals), "devices": devices })
    });
    let protocols = protocols.iter().map(|presence| {
        json!({
            "protocol": presence.protocol.name(),
            "confidence": presence.confidence.name(),
            "evidence": presence.evidence,
            "frames": presence.frames,
        })
    });
    let own = json!({
        "frames": bus.frames,
        "rate": bus.mean_rate(duration).map(rounded),
        "bitrate": bus.bitrate,
        "load": bus.mean_load(duration).map(rounded),
        "peak_load": bus.peak_load().map(rounded),
        "error_frames": bus.error_frames,
        "errors": bus.errors,
        "controller": bus.controller.map(|state| state.name()),
        "transmit_errors": bus.error_counters.map(|(transmit, _)| transmit),
        "receive_errors": bus.error_counters.map(|(_, receive)| receive),
        "lost": bus.lost,
        "protocols": protocols.collect::<Json>(),
        "devices": devices.iter().map(|(device, streams)| device_to_json(device, streams)).collect::<Json>(),
        "messages": others.iter().map(stream_to_json).collect::<Json>(),
        "unknown": unknown.iter().map(stream_to_json).collect::<Json>(),
        "findings": findings.iter().map(finding::to_json).collect::<Json>(),
        "findings_left_out": bus.findings_left_out,
        "sources": sources.collect::<Json>(),
    });
    object([finding::origin_to_json(None, &bus.iface), own])
}

fn device_to_json(device: &Device, streams: &[MessageTotal]) -> Json {
    let fault = |Fault { message, instance, entry, .. }: &Fault| {
        let mut own = json!({ "message": message, "field": entry.name, "value": to_serde(&entry.value) });
        if let Some(instance) = *instance {
            own["instance"] = instance.into();
        }
        own
    };
    let own = json!({
        "make": device.make(),
        "frames": device.frames,
        "state": device.state_name(),
        "identity": device.identity.iter().map(|entry| (entry.name, to_serde(&entry.value))).collect::<Json>(),
        "faults": device.faults.iter().map(fault).collect::<Json>(),
        "messages": streams.iter().map(stream_to_json).collect::<Json>(),
    });
    object([who_to_json(&device.who), own])
}

fn stream_to_json(stream: &MessageTotal) -> Json {
    let MessageTotal { row, frames, rate, jitter, is_stale } = *stream;
    let candidates = row.decoded.candidates.iter().map(|protocol| protocol.name());
    let own = json!({
        "instance": row.decoded.instance,
        "candidates": (row.key.protocol == ProtocolId::UNKNOWN && candidates.len() > 0).then(|| candidates.collect::<Json>()),
        "frames": frames,
        "rate": rate.map(rounded),
        "jitter": jitter.map(|jitter| jitter.as_micros() as f64 / 1e6),
        "stale": is_stale,
    });
    object([
        json!({ "id": row.key.id.number(), "frame": row.captured.frame.to_string() }),
        who_to_json(&row.decoded),
        own,
    ])
}

fn rounded(number: f64) -> f64 {
    (number * 1000.0).round() / 1000.0
}
