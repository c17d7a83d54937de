#pragma once

#include "widgets/features/feature_editor.h"

class QLabel;
class QToolButton;

namespace camtune {

/// A feature's label and control, a dot for its status, and a line that says what is wrong or in the way.
class FeatureRow : public QWidget {
    Q_OBJECT

public:
    FeatureRow(FeatureModel& model, const Feature& feature, int labelWidth);

    const Feature& feature() const { return feature_; }
    void refresh();
    /// Why it cannot be changed at present.
    std::optional<QString> reason() const;
    /// It has no effect at present, and nothing else about it needs the user's eye.
    bool isIdle() const;
    void setPinned(bool pinned);
    /// Leaves out a reason that the row above has just given. Returns this row's.
    QString follow(const QString& reasonAbove);

Q_SIGNALS:
    /// The mouse has come over it.
    void pointedAt();
    void pinToggled();

protected:
    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void enterEvent(QEnterEvent* event) override;
    void leaveEvent(QEvent* event) override;
    void contextMenuEvent(QContextMenuEvent* event) override;

private:
    QString failure() const;
    QString pinText() const;
    void showNote();

    FeatureModel& model_;
    const Feature& feature_;
    QLabel* label_;
    FeatureEditor* editor_;
    QLabel* detail_;
    QLabel* note_;
    QToolButton* pin_ = nullptr; ///< Made when it is first needed: a camera may have hundreds of rows.
    bool pinned_ = false;
    bool repeatsReason_ = false;
};

} // namespace camtune
