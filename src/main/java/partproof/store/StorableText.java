package partproof.store;

import java.sql.CallableStatement;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import org.hibernate.type.descriptor.ValueBinder;
import org.hibernate.type.descriptor.WrapperOptions;
import org.hibernate.type.descriptor.java.JavaType;
import org.hibernate.type.descriptor.jdbc.BasicBinder;
import org.hibernate.type.descriptor.jdbc.VarcharJdbcType;

/** PostgreSQL refuses a NUL in text, so both databases get U+FFFD in its place. */
public final class StorableText extends VarcharJdbcType {
  private static final long serialVersionUID = 1;

  /** For plain JDBC. What goes through Hibernate needs no call. */
  public static String of(String text) {
    return text.replace('\0', '\uFFFD');
  }

  @Override
  public <X> ValueBinder<X> getBinder(JavaType<X> type) {
    return new BasicBinder<>(type, this) {
      @Override
      protected void doBind(PreparedStatement to, X value, int index, WrapperOptions options)
          throws SQLException {
        to.setString(index, of(type.unwrap(value, String.class, options)));
      }

      @Override
      protected void doBind(CallableStatement to, X value, String name, WrapperOptions options)
          throws SQLException {
        to.setString(name, of(type.unwrap(value, String.class, options)));
      }
    };
  }
}
