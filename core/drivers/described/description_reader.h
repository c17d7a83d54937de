#pragma once

#include "core/base/document.h"
#include "core/drivers/described/feature_map.h"

namespace camtune {

/// The newest description format that can be read. Format 2 adds the text protocol, and format 3 the flat field.
constexpr int descriptionFormat = 3;

// The parts of a description file that every protocol has. They throw Mistake, which has the file and the line.

/// With the files that it extends.
Node readDescriptionFile(const QString& path);
/// The names, the notes and the sensor.
void readHead(FeatureMap& description, const Node& root);
/// Gives them in the file's order, the rate at power-on first.
std::vector<Baud> readBauds(FeatureMap& description, const Node& link);

/// Gives a feature its field, unless it is computed, and declares the registers of that.
using PlaceFeature = std::function<void(RegisterFeature&, const Node&)>;
void readFeaturesAndRules(FeatureMap& description, const Node& root, const PlaceFeature& place);
/// Reads [flat_field], after the features. It gives that table, or null if there is none.
const Node* readFlatField(FeatureMap& description, const Node& root);
/// A number as the camera takes it.
Raw readCode(const RegisterFeature& feature, const Node& node, Raw least, Raw most);

} // namespace camtune
