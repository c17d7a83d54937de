#include "app/window/action_set.h"

#include <QMetaEnum>
#include <QRegularExpression>

namespace camtune {

QAction* ActionSet::add(QMenu& menu, Action name, const QString& text, const QKeySequence& shortcut,
                        const std::function<void()>& run, const Condition& usable) {
    QAction* action = actions_[name] = menu.addAction(text);
    const QString key = QMetaEnum::fromType<Action>().valueToKey(static_cast<int>(name));
    action->setObjectName(key.front().toLower() + key.mid(1));
    action->setShortcut(shortcut);
    // Its icon is for the tool bars. In a menu it would take the place of the tick.
    action->setIconVisibleInMenu(false);
    // Japanese and Chinese put the menu's key in brackets, which has no place on a button.
    action->setIconText(QString(text).remove(QRegularExpression(R"(\(&.\)|&)")));
    action->setToolTip(action->iconText());
    // So that its shortcut works in full screen, where the menus are hidden.
    window_.addAction(action);
    if (!shortcut.isEmpty())
        action->setToolTip(QString("%1 (%2)").arg(action->toolTip(), shortcut.toString(QKeySequence::NativeText)));
    if (run)
        QObject::connect(action, &QAction::triggered, &window_, run);
    conditions_.emplace_back(action, usable);
    return action;
}

QAction* ActionSet::addSwitch(QMenu& menu, Action name, const QString& text, const QKeySequence& shortcut,
                              const std::function<void(bool)>& set, const Condition& usable) {
    QAction* action = add(menu, name, text, shortcut, {}, usable);
    action->setCheckable(true);
    QObject::connect(action, &QAction::toggled, &window_, set);
    return action;
}

void ActionSet::updateConditions(bool isLocked) const {
    for (const auto& [action, usable] : conditions_)
        action->setEnabled((!isLocked || action == actions_.at(Action::Quit)) && (!usable || usable()));
}

void ActionSet::copySwitches(const ActionSet& other) const {
    for (const auto& [name, action] : actions_)
        action->setChecked(other[name]->isChecked());
}

} // namespace camtune
