package dev.laydown.workbook.input.orders;

import dev.laydown.model.orders.OrderLine;
import dev.laydown.model.orders.Reply;
import dev.laydown.weekly.progress.PlanRequest;
import dev.laydown.workbook.input.tables.Table;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * What the buyer has typed on the result sheets since they were written.
 *
 * @param without the request as it would be with none of it
 * @param reshaped whether the Order Table changes what is to come, and does not just give PO numbers and notes
 * @param rows where each line stood on the Order Table
 */
public record Typing(
        PlanRequest without,
        boolean reshaped,
        List<Reply> replies,
        Optional<Table> orderTable,
        Map<OrderLine.Key, Integer> rows) {}
