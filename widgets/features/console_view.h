#pragma once

#include "core/model/camera_session.h"
#include "widgets/style/empty_state.h"

#include <QWidget>

class QLineEdit;
class QPlainTextEdit;
class QPushButton;
class QTextBlock;

namespace camtune {

/// Sends one typed command to a camera that takes text, and shows the reply.
class ConsoleView : public QWidget {
    Q_OBJECT

public:
    explicit ConsoleView(CameraSession& session);

Q_SIGNALS:
    void connectDialogWanted();

protected:
    /// The arrow keys go through the earlier commands.
    bool eventFilter(QObject* watched, QEvent* event) override;
    void changeEvent(QEvent* event) override;

private:
    enum class Line { Command, Reply, Failure };

    void showConnection();
    void enter();
    void send(const QString& command);
    void append(const QString& text, Line kind);
    /// By its kind, in the present theme.
    static void colour(const QTextBlock& line);

    CameraSession& session_;
    QPlainTextEdit* transcript_;
    QLineEdit* field_;
    QPushButton* send_;
    EmptyState* empty_ = new EmptyState;
    QStringList history_;
    qsizetype recalled_ = 0;
};

} // namespace camtune
