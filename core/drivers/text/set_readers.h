#pragma once

#include "core/drivers/text/dialogue_reader.h"

// Each reads how a camera stores, and throws Mistake.
namespace camtune {

/// [user_sets], after the features. With `save_each`, the caller gives each command its storing write.
void readUserSets(TextDescription& description, DialogueReader& dialogues, const Node& node);
TextSets readFlatBanks(DialogueReader& dialogues, const Node& node);

} // namespace camtune
