#pragma once

#include "core/drivers/text/dialogue_reader.h"

// Each reads one table of a description, and throws Mistake.
namespace camtune {

void readGammaTable(TextDescription& description, DialogueReader& dialogues, const Node& node);
void readDefectTable(TextDescription& description, DialogueReader& dialogues, const Node& node);
/// `flatField` is [flat_field], whose scheme has been read.
void readFlatTable(TextDescription& description, DialogueReader& dialogues, const Node& flatField);

} // namespace camtune
