#pragma once

#include "core/drivers/genicam/genicam_description.h"

namespace camtune {

// What a description says about the form of its values in text. The rules were found by trying GenApi 3.4.

/// Sets the notation and precision. An address becomes a feature of FeatureType::Text.
void readNotation(const GenicamXml& xml, Feature& feature);
/// The description must have its features, selectors and table.
PersistenceFacts persistenceFactsOf(const GenicamDescription& description, const GenicamXml& xml);

} // namespace camtune
