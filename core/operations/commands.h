#pragma once

#include "core/base/command_parser.h"
#include "core/operations/operation.h"

namespace camtune::operations {

/// The words that name each operation, on the command line and in a recipe.
class Commands {
public:
    /// Adds every operation that can be a step of a recipe.
    explicit Commands(Command app);

    /// A command that only has commands below it takes no operation.
    Command add(Command parent, const QString& name, const QString& help, Operation operation = {});
    /// Storage for a command's argument, which lives as long as the commands, and as what chosen() gives.
    template <class T>
    T& argument() {
        const auto value = std::make_shared<T>();
        arguments_.push_back(value);
        return *value;
    }
    /// Of the command that was given. Empty if none was.
    Operation chosen() const;

private:
    std::vector<std::pair<Command, Operation>> operations_;
    std::vector<std::shared_ptr<void>> arguments_;
};

void addListCommands(Command app, Commands& commands);
void addSettingCommands(Command app, Commands& commands);
void addStorageCommands(Command app, Commands& commands);
void addFileCommands(Command app, Commands& commands);
void addGigeCommands(Command app, Commands& commands);
void addGammaCommands(Command app, Commands& commands);
void addDefectCommands(Command app, Commands& commands);
void addPictureCommands(Command app, Commands& commands);
void addSetUpCommands(Command app, Commands& commands);
void addFlatCommands(Command app, Commands& commands);
/// These two add to the commands `measure` and `auto`.
void addOpticsMeasurements(Command measure, Commands& commands);
void addColourAdjustment(Command automatic, Commands& commands);
void addEvidenceCommands(Command app, Commands& commands);
void addProbeCommand(Command app, Commands& commands);
void addMeasureCommands(Command app, Commands& commands);

} // namespace camtune::operations
