#pragma once

#include "core/model/feature_model.h"
#include "widgets/style/empty_state.h"

#include <QWidget>

class QCheckBox;
class QLabel;
class QTreeWidget;

namespace camtune {

/// Every register in hexadecimal and binary, with what its bits mean. A guru can edit them, after a warning.
class RegisterView : public QWidget {
    Q_OBJECT

public:
    explicit RegisterView(FeatureModel& model);

    void setLevel(Level level);

Q_SIGNALS:
    void connectDialogWanted();

protected:
    void showEvent(QShowEvent* event) override;

private:
    enum Column { Name, Value, Bits, PowerOn, Meaning };

    void refresh();
    void confirmEditing(bool wanted);

    FeatureModel& model_;
    QTreeWidget* list_;
    QCheckBox* editing_;
    QLabel* hint_;
    EmptyState* empty_ = new EmptyState;

    Level level_ = Level::Beginner;
};

} // namespace camtune
