#pragma once

#include <QAction>
#include <QMenu>
#include <QWidget>
#include <functional>
#include <map>
#include <vector>

namespace camtune {

/// The window's actions. Each has a name, and may have a condition under which it is of use.
class ActionSet {
public:
    using Condition = std::function<bool()>;

    explicit ActionSet(QWidget& window) : window_(window) {}

    QAction* add(QMenu& menu, const QString& name, const QString& text, const QKeySequence& shortcut,
                 const std::function<void()>& run, const Condition& usable = {});
    /// One that is on or off.
    QAction* addSwitch(QMenu& menu, const QString& name, const QString& text, const QKeySequence& shortcut,
                       const std::function<void(bool)>& set, const Condition& usable = {});
    QAction* operator[](const QString& name) const { return actions_.at(name); }
    void updateConditions() const;

private:
    QWidget& window_;
    std::map<QString, QAction*> actions_;
    std::vector<std::pair<QAction*, Condition>> conditions_;
};

} // namespace camtune
