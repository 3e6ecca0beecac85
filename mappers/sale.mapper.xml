<?xml version="1.0" encoding="UTF-8"?>
<mapper namespace="bookshop.SaleMapper">
  <resultMap id="bestseller" type="Bestseller">
    <result property="title" column="title"/>
    <result property="copies" column="sold"/>
    <result property="revenueCents" column="revenue"/>
  </resultMap>

  <insert id="insert">
    INSERT INTO sale (book_id, copies, sold_at) VALUES (#{bookId}, #{copies}, #{soldAt})
  </insert>

  <select id="findBestsellers" resultMap="bestseller">
    SELECT b.title, sum(s.copies) AS sold, sum(s.copies * b.price_cents) AS revenue
    FROM sale s JOIN book b ON b.id = s.book_id
    <where>
      <if test="since != null">s.sold_at &gt;= #{since}</if>
    </where>
    GROUP BY b.id, b.title
    ORDER BY sold DESC
  </select>
</mapper>
