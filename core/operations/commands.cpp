#include "core/operations/commands.h"

namespace camtune::operations {

Commands::Commands(Command app) {
    for (const auto addGroup :
         {addListCommands, addSettingCommands, addStorageCommands, addFileCommands, addGigeCommands, addGammaCommands,
          addDefectCommands, addPictureCommands, addSetUpCommands, addFlatCommands, addEvidenceCommands,
          addProbeCommand, addMeasureCommands})
        addGroup(app, *this);
}

Command Commands::add(Command parent, const QString& name, const QString& help, Operation operation) {
    const Command command = parent.addCommand(name, help);
    if (operation)
        operations_.emplace_back(command, std::move(operation));
    else
        command.requireCommand();
    return command;
}

Operation Commands::chosen() const {
    for (const auto& [command, operation] : operations_)
        if (command.wasGiven())
            return [own = operation, kept = arguments_](OperationContext& context) { return own(context); };
    return {};
}

} // namespace camtune::operations
